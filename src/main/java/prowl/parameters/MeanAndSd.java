package prowl.parameters;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import prowl.support.Internal;

/**
 * The distribution that has a given mean and standard deviation, and stays in a range. It is a beta
 * between two bounds, a gamma beside one, and a normal where there is none.
 *
 * @param min negative infinity if there is no lower bound
 * @param max positive infinity if there is no upper bound
 */
@Internal
public record MeanAndSd(double mean, double sd, double min, double max) {
  private static final double ACCURACY = 1e-12;

  /** As a share of the distance from the mean to the nearer bound. */
  private static final double NEGLIGIBLE_SD = 1e-6;

  /** No distribution in this range and with this mean has so large a standard deviation. */
  public double widestSd() {
    return mean == min || mean == max ? 0 : Math.sqrt((mean - min) * (max - mean));
  }

  /** Whether no bound is in reach. The formulas of a beta or a gamma would then overflow. */
  public boolean isNormal() {
    return sd < NEGLIGIBLE_SD * Math.min(mean - min, max - mean);
  }

  /** The value that this share of all draws lies below. */
  public double quantile(double share) {
    if (sd == 0) {
      return mean;
    } else if (isNormal()) {
      return new NormalDistribution(null, mean, sd).inverseCumulativeProbability(share);
    } else if (Double.isInfinite(max)) {
      return min + gamma(mean - min, share);
    } else if (Double.isInfinite(min)) {
      return max - gamma(max - mean, 1 - share);
    }
    double place = (mean - min) / (max - min);
    double size = widestSd() * widestSd() / (sd * sd) - 1;
    BetaDistribution beta = new BetaDistribution(null, place * size, (1 - place) * size, ACCURACY);
    return min + (max - min) * beta.inverseCumulativeProbability(share);
  }

  private double gamma(double fromBound, double share) {
    return new GammaDistribution(
            null, fromBound * fromBound / (sd * sd), sd * sd / fromBound, ACCURACY)
        .inverseCumulativeProbability(share);
  }
}
