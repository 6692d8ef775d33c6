package prowl.engine;

import java.util.function.ToDoubleFunction;
import prowl.statistics.Interval;
import prowl.statistics.Tally;
import prowl.support.Internal;

/**
 * A column of the result files. Reading it must change nothing in the simulation and draw no random
 * number, because it is not read at every step. NaN is a missing value.
 */
public record Measure<S>(
    String name, String unit, String help, Kind kind, ToDoubleFunction<? super S> reader) {

  /** The unit of a yes-or-no measure. Its mean is a probability, and gets the interval of one. */
  public static final String ZERO_OR_ONE = "0 or 1";

  /** How the values at a run's steps give the run's own value. */
  public enum Kind {
    /** The last value. Across runs, one that has ended early keeps it. */
    LAST,
    /** The last value, of something counted anew at each step. It is 0 once a run has ended. */
    FLOW,
    /**
     * The mean of the values that are not missing, over the steps after burn-in. Across runs, one
     * that has ended early keeps its last value.
     */
    MEAN,
    /** It has no value at a step, and is read once when the run ends. */
    RUN;

    /** Which time a run's value is of, in words. */
    @Internal
    public String when() {
      return switch (this) {
        case LAST -> "at the end";
        case FLOW -> "last step";
        case MEAN -> "mean over time";
        case RUN -> "";
      };
    }

    /** Adds "(mean over time)" to a name, where that is what a run's value is. */
    @Internal
    public String qualify(String name) {
      return this == MEAN ? name + " (" + when() + ")" : name;
    }
  }

  public static <S> Measure<S> last(
      String name, String unit, String help, ToDoubleFunction<? super S> reader) {
    return new Measure<>(name, unit, help, Kind.LAST, reader);
  }

  public static <S> Measure<S> flow(
      String name, String unit, String help, ToDoubleFunction<? super S> reader) {
    return new Measure<>(name, unit, help, Kind.FLOW, reader);
  }

  public static <S> Measure<S> mean(
      String name, String unit, String help, ToDoubleFunction<? super S> reader) {
    return new Measure<>(name, unit, help, Kind.MEAN, reader);
  }

  public static <S> Measure<S> ofRun(
      String name, String unit, String help, ToDoubleFunction<? super S> reader) {
    return new Measure<>(name, unit, help, Kind.RUN, reader);
  }

  public boolean isZeroOrOne() {
    return unit.equals(ZERO_OR_ONE);
  }

  /** The 95% interval of the mean over runs of a measure, kept to what its unit allows. */
  @Internal
  public static Interval intervalOfMean(Tally runs, String unit) {
    if (unit.equals(ZERO_OR_ONE)) {
      return runs.intervalOfShare();
    }
    boolean isShare =
        (unit.startsWith("share") || unit.startsWith("chance"))
            && runs.min() >= 0
            && runs.max() <= 1;
    return isShare ? runs.interval().within(0, 1) : runs.intervalOfAmount();
  }

  /** Whether it is a column of {@code series.csv}. */
  public boolean hasSeries() {
    return kind != Kind.RUN;
  }
}
