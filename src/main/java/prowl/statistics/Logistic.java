package prowl.statistics;

import java.util.Arrays;
import java.util.Optional;

/**
 * Logistic growth: N(t) = K / (1 + (K / N0 - 1) exp(-r t)).
 *
 * @param start N0, the size at time 0
 * @param capacity K
 * @param rate r, per unit of time
 */
public record Logistic(double start, double capacity, double rate) {
  /** Uncertainty in a fitted curve. */
  public record Intervals(Bounded capacity, Bounded rate) {}

  /**
   * Fits K and r by least squares, with N0 given. It is empty if the data do not show them: under
   * three points, no start, or sizes that never pass half of the fitted K.
   */
  public static Optional<Logistic> fit(double start, double[] times, double[] sizes) {
    double largest = Arrays.stream(sizes).max().orElse(0);
    if (times.length < 3 || !(start > 0 && largest > start)) {
      return Optional.empty();
    }
    int halfway = 0;
    while (sizes[halfway] < (start + largest) / 2) {
      halfway++;
    }
    double guess = StrictMath.log(1 + largest / start) / Math.max(times[halfway], 1e-9);
    return CurveFit.fit(family(start), times, sizes, StrictMath.log(largest), guess)
        .map(best -> new Logistic(start, StrictMath.exp(best[0]), best[1]))
        .filter(curve -> curve.rate > 0 && curve.capacity > start && curve.capacity < 2 * largest);
  }

  public double at(double time) {
    return capacity / (1 + (capacity / start - 1) * StrictMath.exp(-rate * time));
  }

  /**
   * Intervals for a curve that was fitted to means. Errors in a population's mean run together from
   * year to year, so these allow for the worst such pattern, and err on the wide side.
   *
   * @param halfWidths of the 95% interval of the mean at each time
   */
  public Intervals intervals(double[] times, double[] halfWidths) {
    double[] errors =
        CurveFit.worstErrors(family(start), times, halfWidths, StrictMath.log(capacity), rate);
    double factor = StrictMath.exp(errors[0]);
    return new Intervals(
        new Bounded(capacity, capacity / factor, capacity * factor),
        new Bounded(rate, rate - errors[1], rate + errors[1]));
  }

  private static CurveFit.Curve family(double start) {
    return (time, logK, rate) -> new Logistic(start, StrictMath.exp(logK), rate).at(time);
  }
}
