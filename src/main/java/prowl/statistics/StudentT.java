package prowl.statistics;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.apache.commons.math3.distribution.TDistribution;
import prowl.support.Internal;

/** The multiples of a standard error that give a 95% interval. */
@Internal
public final class StudentT {
  /** The limit for very many degrees of freedom. */
  public static final double NORMAL_95 = 1.959963984540054;

  /** From here on the series is good to eleven digits. */
  private static final int SERIES_FROM = 200;

  /** Solving takes longer than a quick model's run, and a large design asks millions of times. */
  private static final ConcurrentMap<Long, Double> SOLVED = new ConcurrentHashMap<>();

  private StudentT() {}

  /** The 97.5% quantile of Student's t; NaN for less than one degree of freedom. */
  public static double critical95(long degreesOfFreedom) {
    if (degreesOfFreedom < 1) {
      return Double.NaN;
    }
    return degreesOfFreedom >= SERIES_FROM
        ? series((double) degreesOfFreedom)
        : SOLVED.computeIfAbsent(degreesOfFreedom, StudentT::solve);
  }

  private static double solve(long degreesOfFreedom) {
    return new TDistribution(null, (double) degreesOfFreedom, 1e-13)
        .inverseCumulativeProbability(0.975);
  }

  /** The Cornish-Fisher expansion about the normal quantile. */
  private static double series(double n) {
    double z = NORMAL_95;
    double s = z * z;
    double first = z * (s + 1) / 4;
    double second = z * ((5 * s + 16) * s + 3) / 96;
    double third = z * (((3 * s + 19) * s + 17) * s - 15) / 384;
    double fourth = z * ((((79 * s + 776) * s + 1482) * s - 1920) * s - 945) / 92160;
    return z + (first + (second + (third + fourth / n) / n) / n) / n;
  }
}
