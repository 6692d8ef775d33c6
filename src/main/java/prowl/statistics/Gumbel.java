package prowl.statistics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;

/**
 * The extreme-value law of maxima: P(X &le; x) = exp(-exp(-(x - location) / scale)). Times to
 * extinction often follow it, each being the longest of many lives.
 */
public record Gumbel(double location, double scale) {
  /**
   * Fits by maximum likelihood. It is empty for under two different values, or if any is missing:
   * leaving out the runs that have not ended would bias the fit.
   */
  public static Optional<Gumbel> fit(double[] sample) {
    DoubleSummaryStatistics all = Arrays.stream(sample).summaryStatistics();
    double least = all.getMin();
    double spread = all.getAverage() - least;
    if (!(all.getMax() > least && spread > 0 && Double.isFinite(spread))) {
      return Optional.empty();
    }
    // With mean 1 and least 0, the scale lies between 0 and 1 and no exponential overflows.
    double[] excess = Arrays.stream(sample).map(x -> (x - least) / spread).toArray();
    UnivariateFunction score = scale -> scale - 1 + weightedMean(excess, scale);
    double scale = new BrentSolver(1e-9).solve(200, score, 1e-12, 1);
    double meanWeight =
        Arrays.stream(excess).map(x -> FastMath.exp(-x / scale)).sum() / excess.length;
    return Optional.of(
        new Gumbel(least - spread * scale * FastMath.log(meanWeight), spread * scale));
  }

  public double density(double x) {
    double z = (x - location) / scale;
    return FastMath.exp(-z - FastMath.exp(-z)) / scale;
  }

  private static double weightedMean(double[] excess, double scale) {
    double weights = 0;
    double sum = 0;
    for (double x : excess) {
      double weight = FastMath.exp(-x / scale);
      weights += weight;
      sum += weight * x;
    }
    return sum / weights;
  }
}
