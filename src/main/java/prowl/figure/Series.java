package prowl.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import prowl.statistics.Interval;
import prowl.statistics.Tally;
import prowl.support.Internal;

/** One line, set of points or set of bars on a chart. A NaN is a gap. */
public final class Series {
  /** How a series is drawn. */
  public enum Kind {
    LINE,
    DASHED,
    POINTS,
    BARS
  }

  private final String name;
  private final Kind kind;
  private final double[] x;
  private final double[] y;
  private final double[] low;
  private final double[] high;
  private final @Nullable Fan fan;

  private Series(
      String name,
      Kind kind,
      double[] x,
      double[] y,
      double[] low,
      double[] high,
      @Nullable Fan fan) {
    if (x.length != y.length || low.length != high.length) {
      throw new IllegalArgumentException(name + ": the arrays differ in length");
    }
    this.name = name;
    this.kind = kind;
    this.x = x.clone();
    this.y = y.clone();
    this.low = low.clone();
    this.high = high.clone();
    this.fan = fan;
  }

  public static Series of(String name, Kind kind, double[] x, double[] y) {
    return new Series(name, kind, x, y, new double[0], new double[0], null);
  }

  /** The values of a function at each x. */
  public static Series ofCurve(String name, Kind kind, double[] x, DoubleUnaryOperator curve) {
    return of(name, kind, x, Arrays.stream(x).map(curve).toArray());
  }

  /** The mean of a tally at each x, with an interval such as {@link Tally#intervalOfShare}. */
  public static Series ofMeans(
      String name, Kind kind, double[] x, List<Tally> tallies, Function<Tally, Interval> interval) {
    return of(name, kind, x, tallies.stream().mapToDouble(Tally::mean).toArray())
        .withInterval(
            tallies.stream().map(interval).mapToDouble(Interval::low).toArray(),
            tallies.stream().map(interval).mapToDouble(Interval::high).toArray());
  }

  /** With an interval at each x: a band around a line, or error bars on points and bars. */
  public Series withInterval(double[] lows, double[] highs) {
    return new Series(name, kind, x, y, lows, highs, fan);
  }

  /** With the spread of the runs at each x, which is shaded in place of the interval. */
  @Internal
  public Series withFan(Fan spread) {
    return new Series(name, kind, x, y, low, high, spread);
  }

  /** Only the values at those places. */
  @Internal
  public Series at(int[] places) {
    return new Series(
        name,
        kind,
        at(x, places),
        at(y, places),
        at(low, places),
        at(high, places),
        fan == null ? null : fan.at(places));
  }

  static double[] at(double[] values, int[] places) {
    return values.length == 0
        ? values
        : Arrays.stream(places).mapToDouble(i -> values[i]).toArray();
  }

  @Internal
  public Optional<Fan> fan() {
    return Optional.ofNullable(fan);
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public double[] x() {
    return x.clone();
  }

  public double[] y() {
    return y.clone();
  }

  /** Empty if there is no interval. */
  public double[] low() {
    return low.clone();
  }

  /** Empty if there is no interval. */
  public double[] high() {
    return high.clone();
  }
}
