package prowl.statistics;

import ec.util.MersenneTwisterFast;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Percentile bootstrap intervals. The seed is fixed, so the same data give the same interval.
 *
 * <pre>{@code
 * Bounded median = Bootstrap.of(years, Bootstrap::median);
 * }</pre>
 */
public final class Bootstrap {
  private static final int RESAMPLES = 1000;

  /** Resamples of fewer values vary far less than fresh samples would. */
  private static final int FEWEST_VALUES = 10;

  /** More data are resampled at this size, and the spread is scaled by the root of the ratio. */
  private static final int LARGEST_RESAMPLE = 5000;

  private Bootstrap() {}

  /** A statistic of one sample. See {@link #ofGroups}. */
  public static Bounded of(double[] sample, ToDoubleFunction<double[]> statistic) {
    return ofGroups(List.of(sample), groups -> statistic.applyAsDouble(groups.get(0)));
  }

  /**
   * A statistic of independent samples, each resampled by itself. There is no interval if a sample
   * has under ten values, or if the statistic is NaN for over 5% of the resamples.
   */
  public static Bounded ofGroups(
      List<double[]> samples, ToDoubleFunction<List<double[]>> statistic) {
    double value = statistic.applyAsDouble(samples);
    Bounded alone = Bounded.of(value, Interval.UNKNOWN);
    int smallest = samples.stream().mapToInt(sample -> sample.length).min().orElse(0);
    if (Double.isNaN(value) || smallest < FEWEST_VALUES) {
      return alone;
    }
    double part = Math.min(1, (double) LARGEST_RESAMPLE / smallest);
    MersenneTwisterFast random = new MersenneTwisterFast(1);
    double[] found = new double[RESAMPLES];
    for (int i = 0; i < RESAMPLES; i++) {
      found[i] =
          statistic.applyAsDouble(samples.stream().map(s -> resample(s, part, random)).toList());
    }
    double[] known = Arrays.stream(found).filter(v -> !Double.isNaN(v)).toArray();
    if (known.length < 0.95 * RESAMPLES) {
      return alone;
    }
    double narrowing = Math.sqrt(part);
    return new Bounded(
        value,
        value + narrowing * (Percentiles.typeSeven(known, 2.5) - value),
        value + narrowing * (Percentiles.typeSeven(known, 97.5) - value));
  }

  /** The middle value; NaN if there is none. */
  public static double median(double[] sample) {
    return Percentiles.typeSeven(sample, 50);
  }

  private static double[] resample(double[] sample, double part, MersenneTwisterFast random) {
    double[] drawn = new double[(int) Math.round(sample.length * part)];
    Arrays.setAll(drawn, i -> sample[random.nextInt(sample.length)]);
    return drawn;
  }
}
