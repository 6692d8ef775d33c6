package prowl.engine;

import prowl.statistics.Bounded;

/**
 * A statistic of a whole batch.
 *
 * @param name in snake case; a published figure refers to it by this
 * @param low of its 95% interval. Both ends are the value if it is exact, and NaN if not known
 */
public record Estimate(
    String name, String unit, String help, double value, double low, double high) {
  public static Estimate of(String name, String unit, String help, Bounded found) {
    return new Estimate(name, unit, help, found.value(), found.low(), found.high());
  }
}
