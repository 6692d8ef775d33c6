package prowl.experiment.design;

import java.util.Arrays;
import java.util.List;
import prowl.engine.Measure;
import prowl.engine.Results;

/**
 * One scenario's results at each point of the design.
 *
 * @param charted the names of the measures to draw
 */
record Responses(
    List<Results.Point> points,
    int replicates,
    List<? extends Measure<?>> measures,
    List<String> charted) {

  /** The mean over each point's replicates; NaN where none has a value. */
  double[] means(String measure) {
    return points.stream().mapToDouble(point -> mean(point.values(measure))).toArray();
  }

  static double mean(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).average().orElse(Double.NaN);
  }
}
