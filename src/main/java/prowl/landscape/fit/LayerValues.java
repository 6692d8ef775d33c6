package prowl.landscape.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import prowl.landscape.Cover;
import prowl.landscape.Grid;
import prowl.landscape.Legend;
import prowl.landscape.Raster;
import prowl.landscape.Rasteriser;
import prowl.landscape.VectorLayer;
import prowl.landscape.crs.WktNode;
import prowl.support.Inputs;
import prowl.support.Numbers;
import prowl.support.Spelling;

/** Turns a layer's cells or attributes into checked numbers, through a legend if there is one. */
public final class LayerValues {
  private static final int MOST_REPORTED = 10;

  private final MapFile map;
  private final @Nullable Legend legend;
  private final String cure;
  private final boolean amounts;
  private final Map<Object, Double> looked = new HashMap<>();
  private final List<String> unknownClasses = new ArrayList<>();
  private final List<String> clashes = new ArrayList<>();
  private double lastCode = Double.NaN;
  private double lastValue = Double.NaN;
  private @Nullable String cureForZero;

  /**
   * Prepares to read the values of one layer.
   *
   * @param cure what to do about a class that the legend lacks
   * @param amounts whether the values are amounts, which cannot be negative
   */
  public LayerValues(MapFile map, @Nullable Legend legend, String cure, boolean amounts) {
    this.map = map;
    this.legend = legend;
    this.cure = cure;
    this.amounts = amounts;
  }

  /** Refuses values of 0 or less from now on, with this cure. */
  public LayerValues aboveZero(String cure) {
    cureForZero = cure;
    return this;
  }

  /** The value of each of a raster's cells, from what the file holds there. */
  CellValues ofCells(CellValues stored) {
    return (column, row) -> {
      double code = stored.at(column, row);
      if (Double.isNaN(code)) {
        return code;
      }
      if (Double.compare(code, lastCode) != 0) {
        boolean plain = legend == null && isAllowed(code);
        lastValue =
            plain
                ? (amounts ? sevenDigits(code) : code)
                : valueOf(code, () -> PlaceText.cell(map.frame(), column, row));
        lastCode = code;
      }
      return lastValue;
    };
  }

  /**
   * Each cell takes the value of the polygon at its centre. Where several overlap, the last in the
   * file counts.
   */
  Raster ofPolygons(VectorLayer layer, Grid grid, Inputs inputs) {
    String attribute = attribute(layer);
    inputs.note(
        "Each cell under a polygon of " + map.name() + " took its attribute " + attribute + ".");
    double[] cells = new double[grid.cells()];
    Arrays.fill(cells, Double.NaN);
    BitSet taken = new BitSet();
    BitSet contested = new BitSet();
    for (int i = 0; i < layer.features().size(); i++) {
      Geometry shape = layer.features().get(i).geometry();
      if (shape.isEmpty()) {
        continue;
      }
      Object given = layer.features().get(i).attributes().get(attribute);
      if (given == null || given.toString().isBlank()) {
        inputs.note("Polygons of " + map.name() + " that have no " + attribute + " are left out.");
        continue;
      }
      String place = PlaceText.feature(i) + ", attribute " + attribute;
      double value = valueOf(given, () -> place);
      Rasteriser.Runs burning =
          (from, to) -> {
            for (int cell = from; cell < to; cell++) {
              if (taken.get(cell) && Double.compare(cells[cell] + 0.0, value + 0.0) != 0) {
                contested.set(cell);
              }
              cells[cell] = value;
            }
            taken.set(from, to);
          };
      new Rasteriser(grid, burning).cover(shape, Cover.CENTRE);
    }
    if (!contested.isEmpty()) {
      inputs.note(
          "Polygons of "
              + map.name()
              + " with different values overlap in "
              + contested.cardinality()
              + " cells; the later in the file counts.");
    }
    return Raster.wrap(grid, cells);
  }

  /** Warns of classes whose code gives one value, and whose name in the raster another. */
  void warnOfClashes(Inputs inputs) {
    if (!clashes.isEmpty()) {
      inputs.warn(
          ("the classes " + String.join(", ", clashes) + " of " + map.name() + " have one value by")
              + " their code and another by their name. The codes were used. To use the names,"
              + " give a table without the codes.");
    }
  }

  /** Refuses the layer if any class met so far was unknown. */
  void checkClasses() {
    if (!unknownClasses.isEmpty()) {
      throw map.refusal(String.join("\n", unknownClasses));
    }
  }

  private double valueOf(Object raw, Supplier<String> place) {
    Legend known = legend;
    double value =
        known == null
            ? number(raw, place)
            : looked.computeIfAbsent(raw, key -> lookUp(known, key, place));
    if (!Double.isNaN(value) && !isAllowed(value)) {
      String what =
          Numbers.rounded(value, 7) + (known == null ? "" : " (of class " + text(raw) + ")");
      if (cureForZero != null && value <= 0) {
        throw map.refusal(place.get() + ": the value " + what + " is not above 0. " + cureForZero);
      }
      throw map.refusal(
          place.get()
              + ": the value "
              + what
              + (value < 0 && amounts ? " is negative" : " is vast")
              + ", which this map's cannot be. Correct it, or declare it as the nodata value.");
    }
    return value;
  }

  private boolean isAllowed(double value) {
    return Float.isFinite((float) value)
        && (!amounts || value >= 0)
        && (cureForZero == null || value > 0);
  }

  /**
   * Rounds to the digits that a 32-bit GeoTIFF keeps, so that a map gives the same run in any
   * format.
   */
  private static double sevenDigits(double amount) {
    double single = (float) amount;
    double scale = 1;
    while (single > 0 && single * scale < 1e6) {
      scale *= 10;
    }
    return Math.rint(single * scale) / scale;
  }

  private double lookUp(Legend known, Object landClass, Supplier<String> place) {
    List<String> names =
        landClass instanceof Double code ? map.origin().classNames().of(code) : List.of();
    OptionalDouble byCode = known.valueOf(landClass);
    OptionalDouble byName =
        names.stream().flatMapToDouble(name -> known.valueOf(name).stream()).findFirst();
    if (byCode.isPresent() && byName.isPresent() && !byCode.equals(byName)) {
      clashes.add(text(landClass) + " (" + names.get(0) + ")");
    }
    String named = names.isEmpty() ? "" : " (" + names.get(0) + ")";
    return (byCode.isPresent() ? byCode : byName)
        .orElseGet(
            () -> {
              unknownClasses.add(
                  place.get() + ": class " + text(landClass) + named + " has no value. " + cure);
              if (unknownClasses.size() == MOST_REPORTED) {
                checkClasses();
              }
              return Double.NaN;
            });
  }

  private double number(Object raw, Supplier<String> place) {
    if (raw instanceof Number number) {
      return number.doubleValue();
    }
    if (WktNode.isNumber(raw.toString().strip())) {
      return Double.parseDouble(raw.toString());
    }
    throw map.refusal(
        place.get()
            + ": "
            + text(raw)
            + " is not a number. Name another attribute with"
            + " #attribute=, or give a table of values for the classes.");
  }

  private String attribute(VectorLayer layer) {
    List<String> names = layer.attributeNames();
    String all = " Its attributes are " + String.join(", ", names) + ".";
    Optional<String> asked = map.file().option("attribute");
    if (names.isEmpty()) {
      throw map.refusal("its polygons have no attribute to take values from. Add one.");
    }
    if (asked.isPresent()) {
      String name = asked.get().strip();
      return layer
          .attributeNamed(name)
          .orElseThrow(
              () ->
                  map.refusal(
                      "has no attribute \""
                          + name
                          + "\"."
                          + Spelling.suggestion(name, names)
                          + all));
    }
    if (names.size() > 1) {
      throw map.refusal(
          "say which attribute holds the values, as in "
              + map.name()
              + "#attribute="
              + names.get(names.size() - 1)
              + "."
              + all);
    }
    return names.get(0);
  }

  private static String text(Object raw) {
    return raw instanceof Number number ? Numbers.exact(number.doubleValue()) : "\"" + raw + "\"";
  }
}
