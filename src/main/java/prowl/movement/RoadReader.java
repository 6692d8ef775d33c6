package prowl.movement;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import prowl.landscape.Feature;
import prowl.landscape.Grid;
import prowl.landscape.LandscapeLoader;
import prowl.landscape.Legend;
import prowl.landscape.Raster;
import prowl.landscape.VectorLayer;
import prowl.landscape.io.ClassTable;
import prowl.support.BadInput;
import prowl.support.Bundled;
import prowl.support.InputFile;
import prowl.support.Inputs;
import prowl.support.Numbers;
import prowl.support.Spelling;
import prowl.support.Wording;

/**
 * Reads a file of roads, as lines or as a raster of classes, and fits it to the grid.
 *
 * @param ground the cells that are not barriers
 */
record RoadReader(InputFile file, RoadTable table, Grid grid, BitSet ground, Inputs inputs) {
  /** More codes than this are not classes of road. */
  private static final int MOST_RASTER_CLASSES = 50;

  private static final int MOST_NAMED = 10;

  RoadLayer read() {
    LandscapeLoader loader = LandscapeLoader.onto(grid, inputs);
    List<Road> roads = loader.isRaster(file) ? ofRaster(loader) : ofLines(loader.vectors(file));
    if (roads.stream().noneMatch(road -> road.cells.intersects(ground))) {
      throw refusal(
          "no road lies on the landscape. Check that both are of the same area, and that each has"
              + " the right projection.");
    }
    noteUnlisted(roads);
    return new RoadLayer(roads);
  }

  private List<Road> ofLines(VectorLayer layer) {
    Optional<String> attribute = attribute(layer);
    Map<String, List<LineString>> byClass = new LinkedHashMap<>();
    for (int i = 0; i < layer.features().size(); i++) {
      Feature feature = layer.features().get(i);
      Geometry shape = feature.geometry();
      if (shape.getDimension() != 1) {
        throw refusal(
            ("feature " + (i + 1) + " is a " + shape.getGeometryType())
                + ", but lines are needed. Convert the layer to lines, or to a raster of"
                + " classes.");
      }
      String name = attribute.map(a -> classOf(feature, a)).orElseGet(this::onlyClass);
      LinearComponentExtracter.getLines(
          shape, byClass.computeIfAbsent(ClassTable.key(name), unused -> new ArrayList<>()));
    }
    List<Road> roads = new ArrayList<>();
    byClass.forEach(
        (name, lines) -> {
          lines.removeIf(Geometry::isEmpty);
          roads.add(Road.ofLines(kind(name), lines, grid, ground));
        });
    return roads;
  }

  private static String classOf(Feature feature, String attribute) {
    Object value = feature.attributes().get(attribute);
    if (value instanceof Number code) {
      return Numbers.exact(code.doubleValue());
    }
    return value == null || value.toString().isBlank() ? "(blank)" : value.toString();
  }

  /** Empty if the lines need none, because the table has one class at most. */
  private Optional<String> attribute(VectorLayer layer) {
    List<String> names = layer.attributeNames();
    String all = names.isEmpty() ? " It has none." : " It has " + String.join(", ", names) + ".";
    Optional<String> asked = file.option("attribute").map(String::strip);
    if (asked.isPresent()) {
      return layer
          .attributeNamed(asked.get())
          .or(
              () -> {
                throw refusal(
                    ("has no attribute \"" + asked.get() + "\".")
                        + Spelling.suggestion(asked.get(), names)
                        + all);
              });
    }
    Optional<String> plain = layer.attributeNamed("class");
    if (plain.isPresent() || table.classes().size() <= 1) {
      return plain.or(() -> names.stream().filter(name -> holdsClasses(layer, name)).findFirst());
    }
    if (names.size() != 1) {
      throw refusal(
          ("say which attribute holds each road's class, as in " + name() + "#attribute=NAME.")
              + all);
    }
    return Optional.of(names.get(0));
  }

  private boolean holdsClasses(VectorLayer layer, String attribute) {
    return layer.features().stream().anyMatch(f -> table.find(classOf(f, attribute)).isPresent());
  }

  private String onlyClass() {
    if (table.classes().isEmpty()) {
      return "road";
    }
    String only = table.classes().get(0).name();
    inputs.note("Every line of " + name() + " is given the road table's only class, " + only + ".");
    return only;
  }

  private List<Road> ofRaster(LandscapeLoader loader) {
    SortedSet<Double> codes = new TreeSet<>();
    Legend collect =
        code -> {
          double value = ((Number) code).doubleValue();
          if (value != 0 && codes.add(value) && codes.size() > MOST_RASTER_CLASSES) {
            throw new BadInput(
                "it has over "
                    + MOST_RASTER_CLASSES
                    + " different values, so they are not classes of road. Give each cell its"
                    + " road's class, and 0 where there is none.");
          }
          return OptionalDouble.of(0);
        };
    var unused = loader.greatest(file, collect);
    List<Road> roads = new ArrayList<>();
    for (double code : codes) {
      Raster has =
          loader.greatest(
              file, each -> OptionalDouble.of(((Number) each).doubleValue() == code ? 1 : 0));
      BitSet cells = new BitSet();
      for (int cell = 0; cell < grid.cells(); cell++) {
        cells.set(cell, has.get(cell) == 1);
      }
      roads.add(Road.ofCells(kind(Numbers.exact(code)), cells, grid));
    }
    return roads;
  }

  private RoadClass kind(String name) {
    return table.find(name).orElse(RoadClass.harmless(name));
  }

  private void noteUnlisted(List<Road> roads) {
    List<String> unlisted =
        roads.stream().map(road -> road.kind.name()).filter(n -> table.find(n).isEmpty()).toList();
    String named = Wording.firstOf(unlisted, MOST_NAMED);
    if (table.classes().isEmpty()) {
      inputs.warn(
          ("The roads of " + name() + " have no effect, because landscape.road_table is not set.")
              + (" Give it a table with a row for each class: " + named + "."));
    } else if (unlisted.size() == roads.size()) {
      inputs.warn(
          ("The roads of " + name() + " have no effect, because landscape.road_table lists none")
              + (" of their classes: " + named + ". Add a row for each, or check #attribute=."));
    } else if (!unlisted.isEmpty()) {
      inputs.note(
          ("These classes of " + name() + " are not in landscape.road_table,")
              + (" so they have no effect: " + named + "."));
    }
  }

  private String name() {
    return String.valueOf(file.path().getFileName());
  }

  private BadInput refusal(String why) {
    return new BadInput(why).at(Bundled.describe(file.path()));
  }
}
