package prowl.statistics;

/** A statistic with its 95% interval. NaN stands for what the data cannot tell. */
public record Bounded(double value, double low, double high) {
  public static Bounded of(double value, Interval interval) {
    return new Bounded(value, interval.low(), interval.high());
  }
}
