package prowl.movement;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import prowl.landscape.Cover;
import prowl.landscape.Feature;
import prowl.landscape.Grid;
import prowl.landscape.LandscapeLoader;
import prowl.landscape.Polygons;
import prowl.support.BadInput;
import prowl.support.InputFile;
import prowl.support.Inputs;

/** A layer of underpasses, bridges or gates, where any road is safe and open. Immutable. */
record Crossings(String fileName, List<Crossing> each) implements Serializable {
  /**
   * One crossing.
   *
   * @param shape as the file has it
   * @param reach the ground that it opens
   */
  record Crossing(Geometry shape, Geometry reach) implements Serializable {
    Crossing {
      // JTS works out bounds on first use. Doing it now lets threads share the geometry.
      reach.apply((GeometryComponentFilter) Geometry::getEnvelopeInternal);
    }

    BitSet cells(Grid grid) {
      return Cover.TOUCHED.cells(reach, grid);
    }

    /**
     * Visits the moves over a road that pass through its reach. The moves to and from the cell at
     * its middle always count, so that a crossing smaller than a cell works too.
     */
    void forEachMoveOpened(Roads roads, Grid grid, BiConsumer<Integer, Integer> visit) {
      PreparedGeometry ground = PreparedGeometryFactory.prepare(reach);
      Coordinate inside = reach.getInteriorPoint().getCoordinate();
      int middle = grid.cellAt(inside.x, inside.y);
      BiPredicate<Integer, Integer> opens =
          (from, to) ->
              from == middle
                  || to == middle
                  || ground.intersects(
                      Polygons.FACTORY.createLineString(
                          new Coordinate[] {grid.centre(from), grid.centre(to)}));
      BitSet near = Cover.TOUCHED.cells(reach.buffer(1.5 * grid.cellWidth()), grid);
      near.and(roads.roadside());
      for (int cell = near.nextSetBit(0); cell >= 0; cell = near.nextSetBit(cell + 1)) {
        for (int direction = 0; direction < Directions.COUNT; direction++) {
          if (roads.crossedBy(cell, direction) != null
              && opens.test(cell, Directions.neighbour(grid, cell, direction))) {
            visit.accept(cell, direction);
          }
        }
      }
    }
  }

  /** Reads a layer once for a batch. Points and lines reach {@code radiusKm} around them. */
  static Crossings read(InputFile file, double radiusKm, Grid grid, Inputs inputs) {
    return inputs.shared(
        Crossings.class,
        List.of(file, radiusKm, grid),
        () -> {
          List<Crossing> each = new ArrayList<>();
          for (Feature feature : LandscapeLoader.onto(grid, inputs).vectors(file).features()) {
            for (int i = 0; i < feature.geometry().getNumGeometries(); i++) {
              Geometry shape = feature.geometry().getGeometryN(i);
              if (!shape.isEmpty()) {
                boolean isArea = shape.getDimension() == 2;
                each.add(
                    new Crossing(
                        shape, isArea ? shape : shape.buffer(Math.max(1, 1000 * radiusKm))));
              }
            }
          }
          BadInput.unless(
              each.stream().anyMatch(crossing -> !crossing.cells(grid).isEmpty()),
              file
                  + ": no crossing lies on the landscape. Check that both are of the same area,"
                  + " and that each has the right projection.");
          return new Crossings(String.valueOf(file.path().getFileName()), List.copyOf(each));
        });
  }

  /** A warning, if any crossing is on none of these roads. */
  Optional<String> warningIfOffRoad(Roads roads, Grid grid) {
    List<Integer> offRoad = new ArrayList<>();
    for (int i = 0; i < each.size(); i++) {
      List<Integer> opened = new ArrayList<>();
      each.get(i).forEachMoveOpened(roads, grid, (cell, direction) -> opened.add(cell));
      if (opened.isEmpty()) {
        offRoad.add(i + 1);
      }
    }
    if (offRoad.isEmpty()) {
      return Optional.empty();
    }
    String others =
        offRoad.size() == 1 ? "" : " The same is true of " + (offRoad.size() - 1) + " more.";
    return Optional.of(
        ("Crossing " + offRoad.get(0) + " of " + fileName + " is on no road, so it has no effect.")
            + (others + " Move it onto the road, or widen it with landscape.crossing_radius_km or")
            + " its event's buffer_km.");
  }
}
