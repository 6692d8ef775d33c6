package prowl.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FitsTest {
  private static final double[] YEARS = IntStream.rangeClosed(1, 200).asDoubleStream().toArray();
  private static final double[] SIZES =
      Arrays.stream(YEARS)
          .map(t -> 1442 * 80 * Math.exp(0.074 * t) / (1442 + 80 * Math.expm1(0.074 * t)))
          .toArray();

  @Test
  void logisticRecoversItsCoefficients() {
    Logistic fit = Logistic.fit(80, YEARS, SIZES).orElseThrow();
    assertThat(fit.capacity()).isCloseTo(1442, within(1e-3));
    assertThat(fit.rate()).isCloseTo(0.074, within(1e-7));
  }

  @Test
  void logisticIsNotFittedToADeclineOrToEarlyGrowth() {
    assertThat(Logistic.fit(80, new double[] {1, 2, 3}, new double[] {60, 20, 0})).isEmpty();
    assertThat(Logistic.fit(80, Arrays.copyOf(YEARS, 20), Arrays.copyOf(SIZES, 20))).isEmpty();
    assertThat(Logistic.fit(0, YEARS, SIZES)).isEmpty();
  }

  @Test
  void logisticIntervalsHoldAFitToShiftedMeans() {
    double[] halfWidths = new double[YEARS.length];
    Arrays.fill(halfWidths, 10);
    var intervals = Logistic.fit(80, YEARS, SIZES).orElseThrow().intervals(YEARS, halfWidths);
    double[] shifted =
        Arrays.stream(YEARS).map(t -> SIZES[(int) t - 1] + (t < 60 ? 9 : -9)).toArray();
    Logistic other = Logistic.fit(80, YEARS, shifted).orElseThrow();
    assertThat(other.capacity()).isBetween(intervals.capacity().low(), 1440.0);
    assertThat(other.rate()).isBetween(0.0745, intervals.rate().high());
    assertThat(intervals.capacity().high()).isLessThan(1460);
  }

  @Test
  void hollingRecoversTheCurveOfScott2019() {
    double[] x = {0, 14, 20, 28, 40, 50, 76, 102};
    double[] shares =
        Arrays.stream(x).map(v -> 7.53e-6 * Math.pow(v, 3.545)).map(a -> a / (1 + a)).toArray();
    HollingThree fit = HollingThree.fit(x, shares).orElseThrow();
    assertThat(fit.exponent()).isCloseTo(3.545, within(1e-5));
    assertThat(fit.half()).isCloseTo(27.87, within(0.01));
    assertThat(fit.reaches(0.99)).isCloseTo(102, within(0.2));
  }

  @Test
  void hollingIsNotFittedToAStepOrAFall() {
    double[] x = {10, 20, 30, 40};
    assertThat(HollingThree.fit(x, new double[] {0, 0, 1, 1})).isEmpty();
    assertThat(HollingThree.fit(x, new double[] {0.9, 0.6, 0.3, 0.1})).isEmpty();
  }

  @Test
  void gumbelRecoversALawFromItsQuantiles() {
    double[] sample =
        IntStream.range(0, 2000)
            .mapToDouble(i -> 4.89 - 0.791 * Math.log(-Math.log((i + 0.5) / 2000)))
            .toArray();
    Gumbel fit = Gumbel.fit(sample).orElseThrow();
    assertThat(fit.location()).isCloseTo(4.89, within(0.001));
    assertThat(fit.scale()).isCloseTo(0.791, within(0.001));

    assertThat(fit.density(fit.location())).isCloseTo(1 / (Math.E * fit.scale()), within(1e-12));
  }

  @Test
  void gumbelNeedsSpreadAndEveryValue() {
    assertThat(Gumbel.fit(new double[] {})).isEmpty();
    assertThat(Gumbel.fit(new double[] {0.1, 0.1, 0.1})).isEmpty();
    assertThat(Gumbel.fit(new double[] {3, 4, Double.NaN})).isEmpty();
    assertThat(Gumbel.fit(new double[] {3, 4})).isPresent();
  }
}
