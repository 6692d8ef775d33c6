package prowl.statistics;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Holling's type III curve, which rises from 0 to 1: P(x) = 1 / (1 + (h / x)^n). Written as a x^n /
 * (1 + a x^n), it has a = h^-n.
 *
 * @param half h, the x at which it is one half
 * @param exponent n, its steepness
 */
public record HollingThree(double half, double exponent) {
  /**
   * Fits h and n by least squares. It is empty unless the shares rise with x, and lie strictly
   * between 0 and 1 at two values of x or more: a bare step fits any steepness.
   */
  public static Optional<HollingThree> fit(double[] x, double[] shares) {
    double[] logsOnSlope =
        IntStream.range(0, x.length)
            .filter(i -> x[i] > 0 && shares[i] > 0 && shares[i] < 1)
            .mapToDouble(i -> StrictMath.log(x[i]))
            .distinct()
            .toArray();
    if (logsOnSlope.length < 2) {
      return Optional.empty();
    }
    double middle = Arrays.stream(logsOnSlope).average().orElseThrow();
    CurveFit.Curve family = (at, logH, n) -> new HollingThree(StrictMath.exp(logH), n).at(at);
    return CurveFit.fit(family, x, shares, middle, 2)
        .map(best -> new HollingThree(StrictMath.exp(best[0]), best[1]))
        .filter(curve -> curve.exponent > 1e-3 && curve.half > 0 && Double.isFinite(curve.half));
  }

  public double at(double x) {
    return 1 / (1 + StrictMath.pow(half / x, exponent));
  }

  /** The x at which the curve reaches {@code share}. */
  public double reaches(double share) {
    return half * StrictMath.pow(share / (1 - share), 1 / exponent);
  }
}
