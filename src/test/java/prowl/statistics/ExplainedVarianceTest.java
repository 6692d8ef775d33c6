package prowl.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExplainedVarianceTest {
  private static final double[] FALLING = IntStream.range(0, 20).mapToDouble(i -> -i).toArray();

  @Test
  void theShareIsOmegaSquared() {
    // Two groups of ten have means of 5 and 1. The sums of squares are 80 between and 20 within.
    double[] response =
        IntStream.range(0, 20).mapToDouble(i -> (i < 10 ? 0 : 4) + i % 2 * 2).toArray();
    ExplainedVariance found = ExplainedVariance.of(FALLING, response);
    assertThat(found.share()).isCloseTo((80 - 20 / 18.0) / (100 + 20 / 18.0), within(1e-12));
    assertThat(found).isEqualTo(new ExplainedVariance(found.share(), true, 5, 1));
  }

  @Test
  void aPredictorThatNeverChangesExplainsNothing() {
    assertThat(ExplainedVariance.of(new double[20], FALLING))
        .isEqualTo(new ExplainedVariance(0, false, -9.5, -9.5));
  }
}
