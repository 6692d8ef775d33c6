package prowl.experiment.design;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import prowl.engine.WeightedRows;
import prowl.parameters.InlineTable;
import prowl.parameters.Setting;

/**
 * Picks the seeds of a fit's forecast, so that its runs pass near the latest counts. Without that,
 * the risk would include runs that had dwindled by a year in which the real population had not.
 *
 * <p>Each replicate draws a row of the posterior, and then tries seeds that draw the same row. It
 * takes one with a chance that falls with the run's distance from the counts, or the nearest of all
 * that it tried. No row is ever dropped, so the counts are not used twice on the posterior.
 */
final class ForecastSeeds {
  private static final int[] TRIES_BY_ROUND = {1, 2, 4, 8};

  /** A run is near enough within a count's standard error, or this share of it if that is more. */
  private static final double NEAR = 0.1;

  /**
   * One replicate of the forecast, with the best seed so far and what its run gave for each count.
   */
  static final class Replicate {
    final int row;
    long seed;
    double[] firstValues = {};
    double[] values = {};
    private double squaredDistance = Double.NaN;
    private boolean taken;

    Replicate(int row) {
      this.row = row;
    }
  }

  private final WeightedRows posterior;
  private final List<Observations.Count> counts;
  private final LongSupplier freshSeeds;
  private final Map<Integer, Deque<Long>> spareSeeds = new HashMap<>();

  ForecastSeeds(InlineTable posterior, List<Observations.Count> counts, LongSupplier freshSeeds) {
    this.posterior = WeightedRows.of(posterior);
    this.counts = counts;
    this.freshSeeds = freshSeeds;
  }

  List<Replicate> pick(int wanted, Rounds.Trials trials) {
    List<Replicate> all =
        Stream.generate(() -> new Replicate(posterior.rowOf(freshSeeds.getAsLong())))
            .limit(wanted)
            .toList();
    RandomGenerator random = new MersenneTwister(freshSeeds.getAsLong());
    for (int tries : TRIES_BY_ROUND) {
      List<Replicate> owners =
          all.stream()
              .filter(one -> !one.taken)
              .flatMap(one -> Collections.nCopies(tries, one).stream())
              .toList();
      List<List<Object>> rows = owners.stream().map(one -> trialOf(one.row)).toList();
      List<double[]> values =
          rows.isEmpty() ? List.of() : trials.run("finding runs that pass the latest counts", rows);
      for (int i = 0; i < values.size(); i++) {
        offer(owners.get(i), (Long) rows.get(i).get(0), values.get(i), random.nextDouble());
      }
    }
    return all;
  }

  private List<Object> trialOf(int row) {
    Deque<Long> spare = spareSeeds.computeIfAbsent(row, r -> new ArrayDeque<>());
    while (spare.isEmpty()) {
      long seed = freshSeeds.getAsLong();
      spareSeeds.computeIfAbsent(posterior.rowOf(seed), r -> new ArrayDeque<>()).add(seed);
    }
    return Stream.concat(
            Stream.of(spare.remove()), posterior.settings(row).stream().map(Setting::value))
        .toList();
  }

  private void offer(Replicate replicate, long seed, double[] values, double chance) {
    double squaredDistance = squaredDistance(values, counts);
    boolean isFirst = Double.isNaN(replicate.squaredDistance);
    if (isFirst) {
      replicate.firstValues = values;
    }
    boolean accepted = chance < StrictMath.exp(-squaredDistance / 2);
    if (!replicate.taken && (accepted || isFirst || squaredDistance < replicate.squaredDistance)) {
      replicate.taken = accepted;
      replicate.squaredDistance = squaredDistance;
      replicate.seed = seed;
      replicate.values = values;
    }
  }

  /** Whether a run misses the latest counts by over twice what is near enough, on average. */
  static boolean isFar(double[] values, List<Observations.Count> counts) {
    return squaredDistance(values, counts) > 2 * 2;
  }

  /**
   * How far a run lies from the latest count of each measure and zone: the mean square of its gaps,
   * in units of what is near enough. It is infinite if the run lacks a value.
   */
  private static double squaredDistance(double[] values, List<Observations.Count> counts) {
    Map<String, Double> squares = new TreeMap<>();
    for (int i = 0; i < values.length; i++) {
      Observations.Count count = counts.get(i);
      double gap =
          (values[i] - count.value())
              / Math.max(1e-9, Math.max(count.se(), NEAR * Math.abs(count.value())));
      squares.put(
          count.subject(), gap * gap); // The counts are in order of time, so the latest stays.
    }
    double mean = squares.values().stream().mapToDouble(square -> square).average().orElseThrow();
    return Double.isNaN(mean) ? Double.POSITIVE_INFINITY : mean;
  }
}
