package prowl.parameters;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import prowl.support.BadInput;
import prowl.support.Internal;

/**
 * A table that is written into a TOML file as a list for each column. So a stored experiment holds
 * its posterior, counts or rows itself, and opens although the user's file has gone.
 */
@Internal
public record InlineTable(Map<String, List<Object>> columns) implements Serializable {
  public static final InlineTable EMPTY = new InlineTable(Map.of());

  private static final int VALUES_ON_A_LINE = 8;

  public InlineTable {
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
  }

  /** A table from its rows, each of which has a value for every name. */
  public static InlineTable of(List<String> names, List<? extends List<?>> rows) {
    Map<String, List<Object>> columns = new LinkedHashMap<>();
    for (String name : names) {
      int index = columns.size();
      columns.put(name, rows.stream().<Object>map(row -> row.get(index)).toList());
    }
    return new InlineTable(columns);
  }

  /** Reads the settings of one TOML table, which must be lists of one length. */
  public static InlineTable read(List<Setting> settings) {
    Map<String, List<Object>> columns = new LinkedHashMap<>();
    for (Setting setting : settings) {
      if (!(setting.value() instanceof List<?> values)
          || columns.values().stream().anyMatch(other -> other.size() != values.size())) {
        throw new BadInput(
            setting.problem(setting.key() + " must be a list, as long as the others"));
      }
      columns.put(setting.key(), List.copyOf(values));
    }
    return new InlineTable(columns);
  }

  public List<String> names() {
    return List.copyOf(columns.keySet());
  }

  public int rows() {
    return columns.values().stream().mapToInt(List::size).findFirst().orElse(0);
  }

  public List<Object> row(int index) {
    return columns.values().stream().map(column -> column.get(index)).toList();
  }

  public List<Object> column(String name) {
    List<Object> column = columns.get(name);
    if (column == null) {
      throw new BadInput(
          "the stored table has no column " + name + ". Put back the file that Prowl wrote.");
    }
    return column;
  }

  public double[] numbers(String name) {
    BadInput.unless(
        column(name).stream().allMatch(Number.class::isInstance),
        "the list " + name + " must hold only numbers");
    return column(name).stream().mapToDouble(value -> ((Number) value).doubleValue()).toArray();
  }

  public InlineTable without(Predicate<String> dropped) {
    Map<String, List<Object>> kept = new LinkedHashMap<>(columns);
    kept.keySet().removeIf(dropped);
    return new InlineTable(kept);
  }

  /** The table under a heading, such as {@code uncertain.rows}. */
  public String toToml(String heading) {
    StringBuilder out = new StringBuilder("\n[" + heading + "]\n");
    columns.forEach(
        (name, values) -> {
          out.append(Values.toml(name)).append(" = [");
          for (int i = 0; i < values.size(); i++) {
            out.append(i % VALUES_ON_A_LINE == 0 ? "\n  " : " ")
                .append(Values.toml(values.get(i)))
                .append(',');
          }
          out.append("\n]\n");
        });
    return out.toString();
  }
}
