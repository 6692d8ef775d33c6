package prowl.experiment.design;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.stream.IntStream;
import prowl.parameters.Key;
import prowl.parameters.ValueType;
import prowl.parameters.Values;
import prowl.support.Numbers;

/**
 * A key that a design varies: over a list of levels or, if that is empty, over a range.
 *
 * @param name as the experiment file gives it, and as its column is headed
 */
record Factor(String name, Key key, List<Object> levels, double min, double max, boolean whole) {
  static Factor ofLevels(String name, Key key, List<Object> levels) {
    return new Factor(name, key, levels, 0, 0, false);
  }

  /** The value that lies a share of the way through, with each level or whole number as likely. */
  Object at(double share) {
    if (!levels.isEmpty()) {
      return levels.get(Math.min(levels.size() - 1, (int) (share * levels.size())));
    } else if (whole) {
      return (long) Math.min(max, Math.floor(min + share * (max - min + 1)));
    }
    return Math.min(max, min + share * (max - min));
  }

  boolean isContinuous() {
    return levels.isEmpty() && !whole;
  }

  /** How many values lie before this one: listed numbers in rising order, and others as listed. */
  double place(Object value) {
    return levels.isEmpty() ? ((Number) value).doubleValue() - min : ordered().indexOf(value);
  }

  double lastPlace() {
    return levels.isEmpty() ? max - min : ordered().size() - 1;
  }

  private List<Object> ordered() {
    return levels.stream()
        .distinct()
        .sorted(comparingDouble(level -> level instanceof Number x ? x.doubleValue() : 0))
        .toList();
  }

  /** Its levels, or so many values evenly spread over its range, ends included. */
  List<Object> spread(int count) {
    if (!levels.isEmpty()) {
      return levels;
    }
    return IntStream.range(0, count)
        .mapToDouble(i -> min + (max - min) * i / (count - 1))
        .mapToObj(value -> whole ? (Object) Math.round(value) : tidy(value))
        .distinct()
        .toList();
  }

  /** 0.85 and not 0.8500000000000001. */
  private Object tidy(double value) {
    return Math.max(min, Math.min(max, Double.parseDouble(Numbers.rounded(value, 13))));
  }

  boolean isNumeric() {
    return levels.isEmpty()
        || (key.type() != ValueType.TEXT && levels.stream().allMatch(Number.class::isInstance));
  }

  String toToml() {
    return levels.isEmpty()
        ? "{ min = " + Values.toml(min) + ", max = " + Values.toml(max) + " }"
        : Values.toml(levels);
  }
}
