package prowl.cli.mapview;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import prowl.cli.output.JsonOutput;
import prowl.cli.output.TerminalText;
import prowl.landscape.Crs;
import prowl.landscape.GisLayer;
import prowl.landscape.Grid;
import prowl.landscape.Raster;
import prowl.landscape.VectorLayer;
import prowl.landscape.io.GisFile;
import prowl.support.BadInput;
import prowl.support.InputFile;
import prowl.support.Numbers;
import prowl.support.Spelling;

/** A GIS file's size, projection, extent and statistics, in its own coordinates. */
final class MapSummary {
  /** Every JSON object has these keys, in this order. What does not apply or is unknown is null. */
  private static final String KEYS =
      "kind source_repo source_path licence columns rows cell_size valid_cells min max sum features"
          + " geometry_type min_x min_y max_x max_y crs";

  private static final int MOST_VALUES = 30;

  private final InputFile file;
  private final GisFile map;
  private final @Nullable String attribute;

  MapSummary(InputFile file, GisFile map) {
    this.file = file;
    this.map = map;
    attribute = attribute(file, map.layer()).orElse(null);
  }

  String json() {
    Map<String, Object> members = new LinkedHashMap<>();
    List.of(KEYS.split(" ")).forEach(key -> members.put(key, Double.NaN));
    if (map.layer() instanceof Raster raster) {
      DoubleSummaryStatistics values = raster.statistics();
      members.put("kind", "raster");
      members.put("columns", raster.grid().columns());
      members.put("rows", raster.grid().rows());
      members.put("cell_size", raster.grid().cellWidth());
      members.put("valid_cells", values.getCount());
      members.put("min", values.getMin());
      members.put("max", values.getMax());
      members.put("sum", values.getSum());
    } else if (map.layer() instanceof VectorLayer vector) {
      members.put("kind", "vector");
      members.put("features", vector.features().size());
      if (!map.geometryTypes().isEmpty()) {
        members.put("geometry_type", String.join("+", map.geometryTypes()));
      }
    }
    Envelope extent = map.layer().extent();
    if (!extent.isNull()) {
      members.put("min_x", extent.getMinX());
      members.put("min_y", extent.getMinY());
      members.put("max_x", extent.getMaxX());
      members.put("max_y", extent.getMaxY());
    }
    Crs crs = map.layer().crs();
    members.put("crs", crs == null ? "none" : crs.label());
    return JsonOutput.object(members);
  }

  String text() {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("File", file.toString());
    lines.put("Format", map.format());
    map.madeUp(MapExports.nameOf(file))
        .ifPresent(word -> lines.put("Origin", word + ", not surveyed"));
    if (!map.description().isEmpty()) {
      lines.put("Description", map.description());
    }
    Crs crs = map.layer().crs();
    lines.put(
        "Projection",
        crs == null ? "none given; name it with --crs, or with landscape.crs in a run" : "" + crs);
    Envelope extent = map.layer().extent();
    if (!extent.isNull()) {
      boolean degrees = crs != null && crs.isGeographic();
      lines.put(degrees ? "Longitude" : "x", span(extent.getMinX(), extent.getMaxX(), 8));
      lines.put(degrees ? "Latitude" : "y", span(extent.getMinY(), extent.getMaxY(), 8));
    }
    if (map.layer() instanceof Raster raster) {
      describe(raster, lines);
    } else if (map.layer() instanceof VectorLayer vector) {
      describe(vector, lines);
    }
    return lines.entrySet().stream()
        .map(line -> (line.getKey() + " ".repeat(13)).substring(0, 13) + line.getValue())
        .map(line -> TerminalText.printable(line) + "\n")
        .collect(Collectors.joining());
  }

  private static void describe(Raster raster, Map<String, String> lines) {
    Grid grid = raster.grid();
    DoubleSummaryStatistics values = raster.statistics();
    lines.put("Size", grid.columns() + " columns x " + grid.rows() + " rows");
    lines.put(
        "Cell",
        Numbers.rounded(grid.cellWidth(), 8) + " x " + Numbers.rounded(grid.cellHeight(), 8));
    lines.put("With data", values.getCount() + " of " + grid.cells() + " cells");
    if (values.getCount() > 0) {
      lines.put("Values", span(values.getMin(), values.getMax(), 6));
      lines.put("Mean", Numbers.rounded(values.getAverage(), 6));
      lines.put("Sum", Numbers.rounded(values.getSum(), 6));
    }
  }

  private void describe(VectorLayer vector, Map<String, String> lines) {
    long empty = vector.features().stream().filter(each -> each.geometry().isEmpty()).count();
    long vertices = vector.features().stream().mapToLong(f -> f.geometry().getNumPoints()).sum();
    lines.put(
        "Features", vector.features().size() + (empty == 0 ? "" : ", " + empty + " with no shape"));
    lines.put("Geometry", listed(map.geometryTypes()));
    lines.put("Vertices", Long.toString(vertices));
    lines.put("Attributes", listed(vector.attributeNames()));
    if (attribute != null) {
      lines.put("Values", valuesOf(attribute, vector));
    }
  }

  /** The attribute that the user named, as the file spells it. Refuses one that it lacks. */
  static Optional<String> attribute(InputFile file, GisLayer layer) {
    String typed = file.option("attribute").map(String::strip).orElse(null);
    if (typed == null) {
      return Optional.empty();
    }
    List<String> names = layer instanceof VectorLayer vector ? vector.attributeNames() : List.of();
    Optional<String> found =
        layer instanceof VectorLayer vector ? vector.attributeNamed(typed) : Optional.empty();
    BadInput.unless(
        found.isPresent(),
        (file.location() + ": has no attribute " + typed + ". Its attributes: " + listed(names))
            + ("." + Spelling.suggestion(typed, names)));
    return found;
  }

  /** The classes that a table of values would need. */
  private static String valuesOf(String attribute, VectorLayer vector) {
    List<String> values =
        vector.features().stream()
            .map(feature -> feature.attributes().get(attribute))
            .filter(Objects::nonNull)
            .map(MapColours::label)
            .distinct()
            .toList();
    int shown = Math.min(values.size(), MOST_VALUES);
    String rest = shown == values.size() ? "" : " and " + (values.size() - shown) + " more";
    return listed(values.subList(0, shown)) + rest;
  }

  private static String listed(List<String> names) {
    return names.isEmpty() ? "none" : String.join(", ", names);
  }

  private static String span(double least, double most, int digits) {
    return Numbers.rounded(least, digits) + " to " + Numbers.rounded(most, digits);
  }
}
