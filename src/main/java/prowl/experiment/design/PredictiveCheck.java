package prowl.experiment.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import prowl.parameters.InlineTable;
import prowl.statistics.Ellipsoid;
import prowl.statistics.WeightedSample;

/** A posterior predictive check: could runs from the posterior have given the counts? */
final class PredictiveCheck {
  /** The chance of finding a miss, if the model is right. */
  private static final double FALSE_ALARM = 0.005;

  private final List<Observations.Count> counts;

  /** For each count, its value in each run. */
  private final List<double[]> runs;

  /** The runs, a row for each, must not have been picked to pass near any count. */
  PredictiveCheck(List<Observations.Count> counts, InlineTable freeRuns) {
    this.counts = counts;
    runs = freeRuns.names().stream().map(freeRuns::numbers).toList();
  }

  /**
   * Whether one count lies beyond the runs. Each run is blurred by the count's error, and a little
   * more since the runs are few.
   */
  boolean misses(int index) {
    Observations.Count count = counts.get(index);
    WeightedSample values = WeightedSample.of(runs.get(index));
    double blur = Math.max(1e-9, Math.hypot(count.se(), values.sd() / 3));
    double below =
        values.meanOf(
            value ->
                new NormalDistribution(null, value, blur).cumulativeProbability(count.value()));
    return 2 * Math.min(below, 1 - below) < FALSE_ALARM / counts.size();
  }

  /**
   * Whether the counts together are unlike any run, by Hotelling's test, if there are runs enough.
   */
  boolean missesTheirShape() {
    RandomGenerator random = new MersenneTwister(1);
    double[][] surveys =
        IntStream.range(0, runs.get(0).length)
            .mapToObj(
                run ->
                    IntStream.range(0, counts.size())
                        .mapToDouble(
                            i -> runs.get(i)[run] + counts.get(i).se() * random.nextGaussian())
                        .toArray())
            .filter(survey -> Arrays.stream(survey).allMatch(Double::isFinite))
            .toArray(double[][]::new);
    double n = surveys.length;
    double m = counts.size();
    if (m < 2 || n < 2 * m) {
      return false;
    }
    double distance =
        new Ellipsoid(surveys, Arrays.stream(surveys).mapToDouble(survey -> 1).toArray())
            .squaredDistance(counts.stream().mapToDouble(Observations.Count::value).toArray());
    // The runs are not quite normal, so the test is made ten times as strict.
    return new FDistribution(null, m, n - m)
            .cumulativeProbability(distance * (n - m) / (m * (n + 1)))
        > 1 - FALSE_ALARM / 10;
  }
}
