package prowl.experiment.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import prowl.statistics.StudentT;
import prowl.statistics.Tally;

/** How far one point's mean lies above a baseline's, with a 95% interval. */
public record Difference(double baseline, double mean, double low, double high) {
  /**
   * The replicates share seeds, so the interval is that of paired differences. If a run or a value
   * is missing the pairs are broken, and it is Welch's.
   *
   * @param replicates how many pairs there should be; 0 if the runs do not share seeds
   */
  public static Difference between(double[] baseline, double[] other, int replicates) {
    double[] a = Arrays.stream(baseline).filter(Double::isFinite).toArray();
    double[] b = Arrays.stream(other).filter(Double::isFinite).toArray();
    double margin = Double.NaN;
    if (a.length == replicates && b.length == replicates && replicates > 1) {
      double[] paired = IntStream.range(0, replicates).mapToDouble(i -> b[i] - a[i]).toArray();
      margin = Tally.of(paired).standardError() * StudentT.critical95(replicates - 1L);
    } else if (a.length > 1 && b.length > 1) {
      double ofA = StatUtils.variance(a) / a.length;
      double ofB = StatUtils.variance(b) / b.length;
      double spread = ofA * ofA / (a.length - 1) + ofB * ofB / (b.length - 1);
      margin = margin(ofA + ofB, (ofA + ofB) * (ofA + ofB) / spread);
    }
    double change = Responses.mean(b) - Responses.mean(a);
    return new Difference(Responses.mean(a), Responses.mean(b), change - margin, change + margin);
  }

  private static double margin(double variance, double freedom) {
    return variance == 0
        ? 0
        : Math.sqrt(variance)
            * new TDistribution(null, freedom).inverseCumulativeProbability(0.975);
  }

  public double change() {
    return mean - baseline;
  }
}
