package prowl.engine;

import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import prowl.parameters.InlineTable;
import prowl.parameters.Setting;
import prowl.support.Internal;

/**
 * The rows of a posterior, of which a seed draws one, with a chance in proportion to its weight.
 */
@Internal
public final class WeightedRows implements Serializable {
  /** The column of the weights. Each of the others is a key's. */
  public static final String WEIGHT = "weight";

  static final WeightedRows NONE = new WeightedRows(InlineTable.EMPTY, new double[0]);

  private final InlineTable table;

  /** For each row, the sum of its weight and of those before it. */
  private final double[] totals;

  private WeightedRows(InlineTable table, double[] totals) {
    this.table = table;
    this.totals = totals;
  }

  public static WeightedRows of(InlineTable table) {
    if (table.rows() == 0 || table.names().equals(List.of(WEIGHT))) {
      return NONE;
    }
    double[] totals = table.numbers(WEIGHT);
    for (int row = 1; row < totals.length; row++) {
      totals[row] += totals[row - 1];
    }
    return new WeightedRows(table, totals);
  }

  public boolean isEmpty() {
    return totals.length == 0;
  }

  List<String> keys() {
    return table.names().stream().filter(name -> !name.equals(WEIGHT)).toList();
  }

  /** The row that a seed draws, counted from 0. */
  public int rowOf(long seed) {
    double drawn = Uncertainty.share(seed, WEIGHT) * totals[totals.length - 1];
    int low = 0;
    int high = totals.length - 1;
    while (low < high) {
      int middle = (low + high) / 2;
      if (totals[middle] > drawn) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** A row's value of each key. */
  public List<Setting> settings(int row) {
    return keys().stream().map(key -> Setting.of(key, table.column(key).get(row))).toList();
  }

  WeightedRows without(Predicate<String> droppedKey) {
    InlineTable kept = table.without(name -> !name.equals(WEIGHT) && droppedKey.test(name));
    return kept.names().size() <= 1 ? NONE : new WeightedRows(kept, totals);
  }

  String toToml(String heading) {
    return isEmpty() ? "" : table.toToml(heading);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WeightedRows that && table.equals(that.table);
  }

  @Override
  public int hashCode() {
    return table.hashCode();
  }
}
