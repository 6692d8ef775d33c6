package prowl.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BootstrapTest {
  @ParameterizedTest
  @ValueSource(ints = {400, 200_000})
  void theIntervalOfAMeanIsTheNormalOne(int size) {
    double[] coins = IntStream.range(0, size).mapToDouble(i -> i % 2).toArray();
    Bounded mean = Bootstrap.of(coins, StatUtils::mean);
    assertThat(mean.value()).isEqualTo(0.5);
    assertThat(mean.high() - mean.low()).isCloseTo(1.96 / Math.sqrt(size), withinPercentage(10));
  }

  @Test
  void aFewValuesHaveNoInterval() {
    assertThat(Bootstrap.of(new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9}, Bootstrap::median))
        .isEqualTo(new Bounded(5, Double.NaN, Double.NaN));
    assertThat(Bootstrap.of(new double[] {3}, Bootstrap::median))
        .isEqualTo(new Bounded(3, Double.NaN, Double.NaN));
    assertThat(Bootstrap.of(new double[] {}, Bootstrap::median).value()).isNaN();
  }

  @Test
  void aNarrowIntervalIsShownWithEndsThatDiffer() {
    assertThat(new Bounded(1.2345, 1.1, 1.4567).text()).isEqualTo("1.23 (1.1 to 1.46)");
    assertThat(new Bounded(1.0011, 1.0002, 1.0021).text()).isEqualTo("1.001 (1 to 1.002)");
  }
}
