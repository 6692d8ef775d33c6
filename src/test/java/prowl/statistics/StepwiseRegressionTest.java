package prowl.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import prowl.statistics.StepwiseRegression.Term;

class StepwiseRegressionTest {
  /** Three predictors at -1 and 1, in all eight ways, so that each effect stands alone. */
  private static final double[][] CUBE = {
    {-1, -1, -1}, {-1, -1, 1}, {-1, 1, -1}, {-1, 1, 1},
    {1, -1, -1}, {1, -1, 1}, {1, 1, -1}, {1, 1, 1}
  };

  /** The product of all three is noise to a linear model: its squares add up to 8. */
  private static double[] response(double second, double third) {
    return Arrays.stream(CUBE)
        .mapToDouble(x -> 5 + 2 * x[0] + second * x[1] + third * x[2] + x[0] * x[1] * x[2])
        .toArray();
  }

  @Test
  void keepsATermOnlyIfItPaysAkaikesPrice() {
    // Alone, a slope b stays if 8 ln(1 + b^2) > 2, which is if b > 0.533.
    assertThat(StepwiseRegression.fit(CUBE, response(0.54, 0)).orElseThrow().terms())
        .extracting(Term::predictor)
        .containsExactly(0, 1);
    assertThat(StepwiseRegression.fit(CUBE, response(0, 0.53)).orElseThrow().terms())
        .extracting(Term::predictor)
        .containsExactly(0);
  }

  @Test
  void givesSlopesFitAndPValues() {
    StepwiseRegression fit = StepwiseRegression.fit(CUBE, response(0, 0)).orElseThrow();
    assertThat(fit.terms().get(0).slope()).isCloseTo(2, within(1e-12));
    assertThat(fit.rSquared()).isCloseTo(32.0 / 40, within(1e-12));
    // t^2 = 24 on 6 degrees of freedom, where P = 1 - s(1 + c/2 + 3c^2/8), s^2 = 0.8 and c = 0.2.
    assertThat(fit.p(0)).isCloseTo(1 - Math.sqrt(0.8) * 1.115, within(1e-9));
    assertThat(fit.p(1)).isNaN();
  }

  @Test
  void passesOverConstantAndRepeatedPredictorsWhateverTheUnits() {
    double[][] rows =
        Arrays.stream(CUBE)
            .map(x -> new double[] {7, 1e-12 * x[0], 3 * x[0]})
            .toArray(double[][]::new);
    StepwiseRegression fit = StepwiseRegression.fit(rows, response(0, 0)).orElseThrow();
    assertThat(fit.terms()).extracting(Term::predictor).containsExactly(1);
    assertThat(fit.terms().get(0).slope()).isCloseTo(2e12, within(1.0));
  }

  @Test
  void copesWithMissingConstantAndPerfectResponses() {
    double[] exact = Arrays.stream(CUBE).mapToDouble(x -> 0.3 * x[2]).toArray();
    exact[0] = Double.NaN;
    assertThat(StepwiseRegression.fit(CUBE, exact).orElseThrow().terms())
        .extracting(Term::predictor)
        .containsExactly(2);
    assertThat(StepwiseRegression.fit(CUBE, new double[8])).isEmpty();
    Arrays.fill(exact, 0, 5, Double.NaN);
    assertThat(StepwiseRegression.fit(CUBE, exact)).isEmpty();
  }
}
