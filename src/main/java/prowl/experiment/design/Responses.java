package prowl.experiment.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import prowl.engine.Measure;
import prowl.engine.Results;
import prowl.experiment.RealisedGrowth;
import prowl.support.Threads;

/**
 * One scenario's results at each point of the design.
 *
 * @param charted the names of the measures to draw
 */
record Responses(
    List<Results.Point> points,
    int replicates,
    List<? extends Measure<?>> measures,
    List<String> charted,
    Chance chance,
    Threads threads) {

  /** Works on each measure, by its name, several at once. The results are in their order. */
  <T> List<T> ofEachMeasure(Function<String, T> work) {
    List<T> results = new ArrayList<>();
    threads.inOrder(measures.size(), i -> work.apply(measures.get(i).name()), results::add);
    return results;
  }

  /** The mean over each point's replicates; NaN where none has a value. */
  double[] means(String measure) {
    return points.stream().mapToDouble(point -> mean(point.values(measure))).toArray();
  }

  /** Warns of each measure that some runs lack, as those that last lack a year of extinction. */
  void noteMissingValues(List<String> names, Findings findings) {
    for (String name : names) {
      long runs = 0;
      long known = 0;
      for (Results.Point point : points) {
        double[] values = point.values(name);
        runs += values.length;
        known += Arrays.stream(values).filter(Double::isFinite).count();
      }
      if (known > 0 && known < runs) {
        findings.note(
            ("The "
                    + findings.labels().quantity(name)
                    + " has a value in only "
                    + known
                    + " of "
                    + runs
                    + " runs.")
                + " Its means, and all that is made of them, leave out the others.");
      }
    }
  }

  /** Warns if growth is asked about where runs die out. */
  void warnOfGrowth(List<String> names, Findings findings) {
    if (names.contains(RealisedGrowth.MEASURE)
        && points.stream()
            .anyMatch(point -> RealisedGrowth.misleads(RealisedGrowth.MEASURE, point))) {
      findings.warn(
          RealisedGrowth.MEASURE
              + " leaves out the year in which a run dies out, so it is too high"
              + " wherever runs did. Use extinct or population in measures instead.");
    }
  }

  static double mean(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).average().orElse(Double.NaN);
  }
}
