package prowl.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import prowl.landscape.io.table.Column;
import prowl.landscape.io.table.DataRow;
import prowl.landscape.io.table.DataTable;
import prowl.parameters.InlineTable;
import prowl.parameters.Key;
import prowl.parameters.Setting;
import prowl.support.BadInput;
import prowl.support.InputFile;
import prowl.support.Inputs;
import prowl.support.Internal;

/** Reads a user's table that has a column for each of some keys, such as a posterior. */
@Internal
public final class KeyTable {
  private static final Column WEIGHT = Column.named(WeightedRows.WEIGHT, "weights").optional();
  private static final Column DISTANCE = Column.named("distance").optional();

  private KeyTable() {}

  /** The rows of a design. Every column must be a key, as {@code keys} finds it. */
  public static InlineTable points(InputFile file, Setup<?> setup, Function<String, Key> keys) {
    DataTable table = open(file, setup, List.of());
    return values(table, table.columns(), keys);
  }

  /** Number keys, and last each row's weight, which is 1 if the file gives none. */
  static InlineTable posterior(InputFile file, Setup<?> setup, Function<String, Key> keys) {
    DataTable table = open(file, setup, List.of(WEIGHT, DISTANCE));
    Function<String, Key> numberKeys =
        name -> {
          Key key = keys.apply(name);
          BadInput.unless(key.isNumber(), name + " is not a single number, so it cannot be drawn");
          return key;
        };
    Map<String, List<Object>> columns =
        new LinkedHashMap<>(
            values(table, table.otherColumns(WEIGHT, DISTANCE), numberKeys).columns());
    List<Object> weights =
        table.map(
            row -> {
              double weight = table.has(WEIGHT) ? row.number(WEIGHT) : 1;
              if (weight < 0) {
                throw row.bad(WEIGHT, "a weight cannot be negative");
              }
              return weight;
            });
    if (weights.stream().allMatch(weight -> weight.equals(0.0))) {
      throw table.bad("every weight is 0");
    }
    columns.put(WeightedRows.WEIGHT, weights);
    return new InlineTable(columns);
  }

  private static DataTable open(InputFile file, Setup<?> setup, List<Column> others) {
    List<Column> likely = new ArrayList<>(others);
    setup.keys().forEach(key -> likely.add(Column.named(key.name()).optional()));
    DataTable table = DataTable.read(file, new Inputs(), likely.toArray(Column[]::new));
    if (table.rows().isEmpty()) {
      throw table.bad("it has no rows under its header");
    }
    return table;
  }

  private static InlineTable values(
      DataTable table, List<Column> columns, Function<String, Key> keys) {
    Map<String, Key> named = new LinkedHashMap<>();
    for (Column column : columns) {
      String name = column.name().strip().toLowerCase(Locale.ROOT).replaceAll("\\s+", "_");
      try {
        BadInput.unless(named.put(name, keys.apply(name)) == null, name + " has two columns");
      } catch (BadInput e) {
        String fault = String.valueOf(e.getMessage()).replaceFirst("(?<![.?])$", ".");
        throw table.bad("in the header: " + fault + " Delete any column that is not for a key.");
      }
    }
    if (named.isEmpty()) {
      throw table.bad("it needs a column for each key, headed by the key's name");
    }
    List<Key> inOrder = List.copyOf(named.values());
    return InlineTable.of(
        List.copyOf(named.keySet()),
        table.map(
            row ->
                IntStream.range(0, columns.size())
                    .mapToObj(i -> value(row, columns.get(i), inOrder.get(i), table))
                    .toList()));
  }

  private static Object value(DataRow row, Column column, Key key, DataTable table) {
    Object cell = key.isNumber() ? (Object) row.number(column) : row.text(column);
    try {
      return key.read(
          new Setting(
              key.name(), cell, "", table.file().path().toAbsolutePath().resolveSibling("")));
    } catch (BadInput e) {
      throw row.bad(e.getMessage());
    }
  }
}
