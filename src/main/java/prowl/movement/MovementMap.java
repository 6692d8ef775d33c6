package prowl.movement;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import prowl.figure.Layer;
import prowl.figure.Mark;
import prowl.figure.Style;
import prowl.landscape.Grid;
import prowl.landscape.Polygons;
import prowl.landscape.Raster;

/**
 * Draws resistance, roads, crossings and tracks. A map must have the same layers at every step, so
 * this is told at the start of the roads and crossings that events will build.
 */
final class MovementMap implements Serializable {
  private static final List<Style> GROUND =
      List.of(
          Style.area("Resistance of 10 or more", 0xE8CFA8, 0.25),
          Style.area("Resistance of 100 or more", 0xF3D9B8, 0.5),
          Style.area("Resistance of 1,000 or more", 0x9C7B66, 0.55),
          Style.area("Barrier", 0x555555, 0.9));
  private static final Style CROSSING = Style.point("Crossing", 0x00A6A6, Style.Symbol.SQUARE, 8);
  private static final Style CROSSING_AREA =
      Style.area("Area that a crossing opens", 0x00A6A6, 0.4);
  private static final Style TRACK = Style.line("Disperser's latest walk", 0x8E44AD, 0.8);
  private static final Style HARMLESS = Style.line("Road with no effect", 0xAAAAAA, 0.7);

  /** From the most harmful class down. */
  private static final int[] ROAD_COLOURS = {0x1A1A1A, 0x8C2D19, 0x7A6A53, 0x5B6B8C, 0xA08C6E};

  private final StartingLayers start;
  private final TreeSet<String> classNames = new TreeSet<>();
  private final boolean showsResistance;
  private boolean showsCrossings;

  private transient @Nullable Roads drawnRoads;
  private transient @Nullable Terrain drawnTerrain;
  private transient @Nullable List<Layer> groundLayers;

  MovementMap(StartingLayers start, boolean showsResistance) {
    this.showsResistance = showsResistance;
    this.start = start;
    expect(new RoadLayer(start.roads().all()));
    showsCrossings = !start.roads().crossings().isEmpty();
  }

  void expect(RoadLayer layer) {
    layer.roads().forEach(road -> classNames.add(road.kind.name()));
    groundLayers = null;
  }

  void expectCrossings() {
    showsCrossings = true;
    groundLayers = null;
  }

  boolean showsRoads() {
    return !classNames.isEmpty();
  }

  List<Layer> layers(Roads roads, @Nullable Terrain terrain, MovementCounts counts) {
    if (groundLayers == null || roads != drawnRoads || terrain != drawnTerrain) {
      drawnRoads = roads;
      drawnTerrain = terrain;
      groundLayers = layersOfGround(roads, terrain);
    }
    List<Layer> layers = new ArrayList<>(groundLayers);
    if (terrain != null) {
      List<Mark> tracks = counts.recentTracks().stream().map(t -> track(t.cells)).toList();
      layers.add(new Layer.Marks("tracks", List.of(TRACK), tracks));
    }
    return layers;
  }

  private List<Layer> layersOfGround(Roads roads, @Nullable Terrain terrain) {
    List<Layer> layers = new ArrayList<>();
    if (terrain != null && showsResistance) {
      layers.add(
          new Layer.Classes(
              "resistance", Raster.of(start.grid(), c -> ground(terrain, c)), GROUND));
    }
    if (showsRoads()) {
      List<Style> legend = classNames.stream().map(this::style).distinct().toList();
      List<Mark> marks =
          roads.all().stream()
              .filter(road -> !road.lines.isEmpty())
              .map(road -> new Mark(road.lines, style(road.kind.name())))
              .toList();
      layers.add(new Layer.Marks("roads", legend, marks));
    }
    if (showsCrossings) {
      List<Mark> marks = new ArrayList<>();
      for (Crossings layer : roads.crossings()) {
        for (Crossings.Crossing crossing : layer.each()) {
          marks.add(new Mark(crossing.reach(), CROSSING_AREA));
          marks.add(Mark.at(crossing.shape().getInteriorPoint().getCoordinate(), CROSSING, null));
        }
      }
      layers.add(new Layer.Marks("crossings", List.of(CROSSING), marks));
    }
    return layers;
  }

  /** A cell's place in {@link #GROUND}; NaN for easy ground, which is left clear. */
  private double ground(Terrain terrain, int cell) {
    double resistance = terrain.resistance(cell);
    if (!start.inside().get(cell) || resistance < 10) {
      return Double.NaN;
    }
    return resistance < 100 ? 0 : resistance < 1000 ? 1 : terrain.isWalkable(cell) ? 2 : 3;
  }

  private Style style(String className) {
    RoadClass kind = start.table().find(className).orElse(null);
    if (kind == null) {
      return HARMLESS;
    }
    long worse =
        start.table().classes().stream()
            .filter(other -> classNames.contains(other.name()))
            .filter(other -> RoadClass.BY_HARM.compare(other, kind) > 0)
            .count();
    int colour = ROAD_COLOURS[(int) Math.min(worse, ROAD_COLOURS.length - 1)];
    return Style.line("Road: " + className, colour, Math.max(0.8, 2 - 0.4 * worse));
  }

  private Mark track(int[] cells) {
    Grid grid = start.grid();
    Coordinate[] points = Arrays.stream(cells).mapToObj(grid::centre).toArray(Coordinate[]::new);
    Geometry line = Polygons.FACTORY.createLineString(points);
    return new Mark(DouglasPeuckerSimplifier.simplify(line, 0.9 * grid.cellWidth()), TRACK);
  }
}
