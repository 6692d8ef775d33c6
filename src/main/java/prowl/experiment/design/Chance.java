package prowl.experiment.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import prowl.engine.Results;
import prowl.engine.Simulation;
import prowl.experiment.ResultFolder;
import prowl.experiment.StoredTable;
import prowl.statistics.Bounded;
import prowl.support.Inputs;
import prowl.support.Internal;
import prowl.support.Numbers;

/**
 * How much a measure changes when nothing but the seed does. Any change to a key, however small,
 * soon changes which random number goes to which animal. So a key with no effect still seems to
 * have one of about this size, although the runs that are compared share their seeds.
 */
@Internal
public final class Chance {
  /** Holds the second runs of a design whose replicates cannot show chance by themselves. */
  public static final String FILE = "noise.csv";

  private final List<Results.Point> points;
  private final Map<Integer, List<StoredTable.Row>> secondRuns = new TreeMap<>();

  /** Of one scenario's points, the first of which is the batch's point {@code firstPoint}. */
  Chance(Results results, int firstPoint, int count) {
    points = results.points().subList(firstPoint, firstPoint + count);
    if (results instanceof ResultFolder folder) {
      folder
          .table(FILE)
          .ifPresent(
              table ->
                  table.forEach(
                      row -> {
                        long point = (row.run() - 1) / folder.plan().replicates() - firstPoint;
                        if (point >= 0 && point < count) {
                          secondRuns
                              .computeIfAbsent((int) point, unused -> new ArrayList<>())
                              .add(row);
                        }
                      }));
    }
  }

  /** Adds the row of a finished run's second run, which has the same settings and another seed. */
  public static void addSecondRun(Simulation<?> first, Inputs inputs, long seed) {
    List<String> columns = new ArrayList<>(List.of("seed"));
    first.setup().measures().forEach(measure -> columns.add(measure.name()));
    List<Object> cells = new ArrayList<>(List.of(seed));
    try {
      Arrays.stream(first.setup().run(inputs, seed).values()).forEach(cells::add);
    } catch (RuntimeException failed) {
      return; // The first run is sound, and the other samples still measure chance.
    }
    first.output().table(FILE, columns).add(cells.toArray());
  }

  /**
   * At each point, a difference as large as that between two means on different seeds; NaN where it
   * was not measured. It comes from the second runs, or else from two halves of the replicates.
   */
  double[] gaps(String measure) {
    double[] gaps = new double[points.size()];
    for (int i = 0; i < gaps.length; i++) {
      double[] values =
          Arrays.stream(points.get(i).values(measure)).filter(Double::isFinite).toArray();
      int half = values.length / 2;
      if (!secondRuns.isEmpty()) {
        List<StoredTable.Row> again = secondRuns.getOrDefault(i, List.of());
        gaps[i] =
            Responses.mean(values)
                - Responses.mean(again.stream().mapToDouble(row -> row.number(measure)).toArray());
      } else if (half > 0) {
        double gap = StatUtils.mean(values, 0, half) - StatUtils.mean(values, half, half);
        gaps[i] = gap * Math.sqrt((double) half / values.length);
      } else {
        gaps[i] = Double.NaN;
      }
    }
    return gaps;
  }

  /** The mean of a function of the gaps that were measured among so many, from {@code first}. */
  static double mean(double[] gaps, int first, int count, DoubleUnaryOperator size) {
    return Responses.mean(Arrays.stream(gaps, first, first + count).map(size).toArray());
  }

  /**
   * Whether an estimate that chance does not inflate lies about three standard errors above zero.
   * It finds a real effect with fewer samples than a score that must rise above the noise.
   */
  static boolean isSteady(Bounded estimate) {
    return estimate.value() > 1.5 * (estimate.high() - estimate.low()) / 2;
  }

  /** A table's word on a key: whether it stands clear of chance. */
  static String verdict(double distinct) {
    return Double.isNaN(distinct) ? "not known" : distinct == 1 ? "yes" : "no";
  }

  /** Says which keys cannot be told from chance, and how many replicates would help. */
  static void explain(
      String measure, List<String> hidden, double noise, String cure, Findings findings) {
    if (Double.isNaN(noise)) {
      findings.warn(
          "Chance was not measured in this batch, so a setting may seem to affect the "
              + measure
              + " when it does not. Run the experiment again to measure it.");
    } else if (noise > 0) {
      String floor =
          "By chance alone, a setting with no effect on the "
              + measure
              + " would score about "
              + Numbers.rounded(noise, 2)
              + ". ";
      if (hidden.isEmpty()) {
        findings.note(floor + cure);
      } else {
        String names =
            hidden.size() > 5
                ? hidden.size() + " settings"
                : hidden.stream()
                    .map(key -> "“" + findings.labels().key(key) + "”")
                    .collect(Collectors.joining(" or "));
        findings.warn(floor + "The effect of " + names + " cannot be told from that. " + cure);
      }
    }
  }
}
