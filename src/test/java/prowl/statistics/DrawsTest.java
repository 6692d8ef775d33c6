package prowl.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ec.util.MersenneTwisterFast;
import java.util.function.LongSupplier;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrawsTest {
  private static final int DRAWS = 200_000;
  private final MersenneTwisterFast random = new MersenneTwisterFast(1);

  @ParameterizedTest
  @CsvSource({"5, 0.3", "9, 0.5", "90, 0.9", "20, 0.5", "101, 0.1", "400, 0.7", "2000000000, 2e-8"})
  void binomialDrawsFollowTheirDistribution(int trials, double chance) {
    assertFollows(
        () -> Draws.binomial(random, trials, chance),
        new BinomialDistribution(null, trials, chance));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.45, 9.9, 10, 33.3, 5000})
  void poissonDrawsFollowTheirDistribution(double mean) {
    assertFollows(() -> Draws.poisson(random, mean), new PoissonDistribution(mean));
  }

  @ParameterizedTest
  @CsvSource({"30000000000, 0.5", "100000000000000, 0.9", "100000000000000000, 1e-15"})
  void hugeCountsKeepTheirMeanAndSpread(long trials, double chance) {
    Tally binomial = new Tally();
    Tally poisson = new Tally();
    double mean = trials * chance;
    for (int i = 0; i < 40_000; i++) {
      binomial.add(Draws.binomial(random, trials, chance) - mean);
      poisson.add(Draws.poisson(random, mean / 2) - mean / 2);
    }
    assertThat(binomial.mean()).isCloseTo(0, within(4 * binomial.standardError()));
    assertThat(binomial.sd()).isCloseTo(Math.sqrt(mean * (1 - chance)), withinPercentage(1.5));
    assertThat(poisson.mean()).isCloseTo(0, within(4 * poisson.standardError()));
    assertThat(poisson.sd()).isCloseTo(Math.sqrt(mean / 2), withinPercentage(1.5));
  }

  @Test
  void certaintiesAreCertain() {
    assertThat(Draws.binomial(random, 1L << 60, 1)).isEqualTo(1L << 60);
    assertThat(Draws.binomial(random, 1L << 60, 0)).isZero();
    assertThat(Draws.binomial(random, 0, 0.5)).isZero();
    assertThat(Draws.poisson(random, 0)).isZero();
  }

  /** A chi-squared test, with a class for each count and the far tails folded in. */
  private static void assertFollows(LongSupplier draw, IntegerDistribution exact) {
    int least = exact.inverseCumulativeProbability(1e-4);
    int most = exact.inverseCumulativeProbability(1 - 1e-4);
    long[] seen = new long[most - least + 1];
    for (int i = 0; i < DRAWS; i++) {
      seen[(int) Math.max(least, Math.min(most, draw.getAsLong())) - least]++;
    }
    double[] expected = new double[seen.length];
    for (int k = least; k <= most; k++) {
      expected[k - least] = exact.probability(k);
    }
    expected[0] = exact.cumulativeProbability(least);
    expected[most - least] = 1 - exact.cumulativeProbability(most - 1);
    assertThat(new ChiSquareTest().chiSquareTest(expected, seen)).isGreaterThan(1e-4);
  }
}
