package prowl.movement;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import prowl.engine.Run;
import prowl.landscape.Grid;
import prowl.landscape.LandscapeLoader;
import prowl.landscape.Raster;
import prowl.landscape.io.ClassTable;
import prowl.scenario.Event;
import prowl.support.BadInput;
import prowl.support.Bundled;
import prowl.support.InputFile;
import prowl.support.Inputs;
import prowl.support.Numbers;

/**
 * What the {@code landscape} keys of movement give at the start of a run. Immutable, and read once
 * for a batch.
 *
 * @param inside the model's landscape
 * @param walkable its cells that are not barriers
 * @param hasWalls whether any of its cells is a barrier
 * @param terrain null if dispersers jump
 */
record StartingLayers(
    Grid grid,
    BitSet inside,
    BitSet walkable,
    boolean hasWalls,
    RoadTable table,
    Roads roads,
    @Nullable Terrain terrain)
    implements Serializable {
  private static final String ABOVE_ZERO =
      "Resistance is 1 for the easiest ground, and more for harder ground. For a barrier, use"
          + " nodata, or NA in the table.";

  /** Two maps' edges never match exactly, so a smaller mismatch gets no note. */
  private static final double NOTABLE_SHARE = 0.05;

  static StartingLayers shared(MovementParameters keys, Grid grid, BitSet inside, Run<?> run) {
    boolean walks = keys.dispersal().walks();
    Inputs inputs = run.inputs();
    StartingLayers layers =
        inputs.shared(
            StartingLayers.class,
            List.of(keys.landscape(), walks, grid, inside),
            () -> read(keys.landscape(), walks, grid, (BitSet) inside.clone(), inputs));
    // If events build more roads, MovementEvents checks the crossings against them all.
    if (keys.landscape().roads().isFile()
        && run.setup().events().stream().noneMatch(event -> event.kind() == Event.Kind.ROAD)) {
      for (Crossings crossings : layers.roads.crossings()) {
        layers.roads.warningIfOffRoad(crossings).ifPresent(inputs::warn);
      }
    }
    return layers;
  }

  private static StartingLayers read(
      MovementParameters.Layers keys, boolean walks, Grid grid, BitSet inside, Inputs inputs) {
    BitSet walkable = (BitSet) inside.clone();
    Raster given =
        keys.resistance().isFile()
            ? BadInput.naming("landscape.resistance", () -> resistance(keys, grid, inputs))
            : null;
    if (given != null) {
      inside.stream().filter(cell -> !given.hasData(cell)).forEach(walkable::clear);
      checkFit(given, inside, walkable, walks, inputs);
    }
    RoadTable table =
        BadInput.naming("landscape.road_table", () -> RoadTable.read(keys.roadTable(), inputs));
    Roads roads = roads(keys, table, walks, grid, walkable, inputs);
    boolean hasWalls = !walkable.equals(inside);
    if (!walks) {
      return new StartingLayers(grid, inside, walkable, hasWalls, table, roads, null);
    }
    float[] resistance = new float[grid.cells()];
    Arrays.fill(resistance, Float.NaN);
    walkable.stream()
        .forEach(cell -> resistance[cell] = given == null ? 1 : Terrain.stored(given.get(cell)));
    return new StartingLayers(
        grid, inside, walkable, hasWalls, table, roads, new Terrain(grid, resistance, roads));
  }

  private static Raster resistance(MovementParameters.Layers keys, Grid grid, Inputs inputs) {
    InputFile table = keys.resistanceTable();
    if (table.isFile()) {
      ClassTable.read(table, inputs)
          .values()
          .forEach(
              (landClass, value) ->
                  BadInput.unless(
                      !(value <= 0),
                      (Bundled.describe(table.path()) + ": the resistance of class " + landClass)
                          + (" is " + Numbers.exact(value) + ", but must be above 0. ")
                          + ABOVE_ZERO));
    }
    return LandscapeLoader.onto(grid, inputs).levelsAboveZero(keys.resistance(), table, ABOVE_ZERO);
  }

  private static void checkFit(
      Raster resistance, BitSet inside, BitSet walkable, boolean walks, Inputs inputs) {
    BadInput.unless(
        !walkable.isEmpty(),
        "landscape.resistance has no data anywhere in the landscape, so all of it is a barrier."
            + " Check that both are of the same area, and that each has the right projection.");
    double km2 = resistance.grid().cellAreaKm2();
    int barriers = inside.cardinality() - walkable.cardinality();
    long beyond = resistance.statistics().getCount() - walkable.cardinality();
    if (!walks) {
      inputs.warn(needsWalk("landscape.resistance has no effect"));
      return;
    }
    if (barriers > 0) {
      inputs.note(
          "landscape.resistance has no data for "
              + Numbers.rounded(barriers * km2, 3)
              + " km2 of the landscape. That ground is a barrier.");
    }
    if (beyond > NOTABLE_SHARE * inside.cardinality()) {
      inputs.note(
          "landscape.resistance also covers "
              + Numbers.rounded(beyond * km2, 3)
              + " km2 outside the landscape, where no animal walks. To open that ground, include it"
              + " in landscape.boundary and give it 0, not nodata, in the map of habitat.");
    }
  }

  private static Roads roads(
      MovementParameters.Layers keys,
      RoadTable table,
      boolean walks,
      Grid grid,
      BitSet walkable,
      Inputs inputs) {
    Roads roads = new Roads(grid, List.of(), List.of());
    if (keys.roads().isFile()) {
      RoadLayer layer =
          BadInput.naming(
              "landscape.roads", () -> RoadLayer.read(keys.roads(), table, grid, walkable, inputs));
      warnIfJumped(layer, walks, inputs);
      roads = roads.with(layer);
    }
    if (keys.crossings().isFile()) {
      Crossings crossings =
          BadInput.naming(
              "landscape.crossings",
              () -> Crossings.read(keys.crossings(), keys.crossingRadiusKm(), grid, inputs));
      roads = roads.with(crossings);
    }
    return roads;
  }

  static void warnIfJumped(RoadLayer layer, boolean walks, Inputs inputs) {
    if (!walks && layer.affectsWalkers()) {
      inputs.warn(
          needsWalk("permeability and death_per_crossing in landscape.road_table have no effect"));
    }
  }

  static String needsWalk(String what) {
    return what + ", because dispersers jump. Set dispersal.kind = \"walk\".";
  }
}
