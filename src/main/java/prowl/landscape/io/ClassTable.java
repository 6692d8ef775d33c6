package prowl.landscape.io;

import java.io.Serializable;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import prowl.landscape.Grid;
import prowl.landscape.Raster;
import prowl.support.BadInput;
import prowl.support.Bundled;
import prowl.support.DecimalParser;
import prowl.support.InputFile;
import prowl.support.Inputs;
import prowl.support.Numbers;

/**
 * A value, such as prey or habitat quality, for each class of a land-cover map. A class is a code
 * or a name; names match in any letter case. Immutable.
 */
public final class ClassTable implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_REPORTED = 10;

  private final String fileName;
  private final LinkedHashMap<String, Double> values;
  private final LinkedHashMap<String, Double> valuesByLabel;

  ClassTable(String fileName, Map<String, Double> values, Map<String, Double> valuesByLabel) {
    this.fileName = fileName;
    this.values = new LinkedHashMap<>(values);
    this.valuesByLabel = new LinkedHashMap<>(valuesByLabel);
  }

  /**
   * Reads a CSV file with a column of classes and a column of values. Where there are more, {@code
   * #class=} and {@code #column=} name them.
   */
  public static ClassTable read(InputFile file, Inputs inputs) {
    String name = Bundled.describe(file.path());
    return GisFiles.reading(
        file, () -> ClassTableReader.read(new Source(file, inputs, false), name));
  }

  /** The values by class, in the file's order, with names in lower case. NaN is no data. */
  public Map<String, Double> values() {
    return Collections.unmodifiableMap(values);
  }

  /**
   * The value of a class, given as a number or as text; empty if the table lacks the class, and NaN
   * if the table gives it as {@code NA}. A column of names beside the codes is searched too.
   */
  public OptionalDouble valueOf(Object landClass) {
    String key =
        landClass instanceof Number code
            ? Numbers.exact(code.doubleValue())
            : key(landClass.toString());
    Double value = values.getOrDefault(key, valuesByLabel.get(key));
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /**
   * Puts each cell's value in place of its class. Refuses a map with classes that the table lacks.
   *
   * @param mapName how messages name the map
   */
  public Raster apply(Raster classes, String mapName) {
    Map<Double, OptionalDouble> known = new HashMap<>();
    Map<Double, Integer> missing = new LinkedHashMap<>();
    Raster result =
        Raster.of(
            classes.grid(),
            cell -> {
              if (!classes.hasData(cell) || missing.size() == MOST_REPORTED) {
                return Double.NaN;
              }
              OptionalDouble value = known.computeIfAbsent(classes.get(cell), this::valueOf);
              if (value.isEmpty()) {
                missing.putIfAbsent(classes.get(cell), cell);
              }
              return value.orElse(Double.NaN);
            });
    List<String> problems =
        missing.entrySet().stream()
            .map(lack -> lacking(lack.getKey(), mapName, classes.grid(), lack.getValue()))
            .toList();
    BadInput.ifAny(problems);
    return result;
  }

  /** One spelling for each class: 1, 01 and 1.0 are the same code. */
  static String key(String text) {
    double code = DecimalParser.parse(text.strip());
    return Double.isNaN(code)
        ? Normalizer.normalize(text.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT)
        : Numbers.exact(code);
  }

  private String lacking(double landClass, String mapName, Grid grid, int cell) {
    return (fileName + ": no row for class " + Numbers.exact(landClass) + ", which " + mapName)
        + (" has at row " + (grid.row(cell) + 1) + ", column " + (grid.column(cell) + 1))
        + (" (x " + Numbers.rounded(grid.centre(cell).x, 7))
        + (", y " + Numbers.rounded(grid.centre(cell).y, 7) + "). Add one.");
  }
}
