package prowl.figure;

import java.util.List;

/**
 * An axis of a chart.
 *
 * @param unit shown after the label; may be empty if the label says it
 * @param categories if there are any, the names of positions 0, 1, 2 and so on
 */
public record Axis(String label, String unit, boolean logarithmic, List<String> categories) {
  public Axis {
    categories = List.copyOf(categories);
  }

  public static Axis of(String label, String unit) {
    return new Axis(label, unit, false, List.of());
  }

  public static Axis log(String label, String unit) {
    return new Axis(label, unit, true, List.of());
  }

  public static Axis categories(String label, List<String> names) {
    return new Axis(label, "", false, names);
  }
}
