package prowl.movement;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import prowl.engine.Simulation;
import prowl.landscape.Cover;
import prowl.landscape.Raster;
import prowl.landscape.Region;
import prowl.support.InputFile;
import prowl.support.Inputs;

/** Carries out a run's {@code road}, {@code crossing} and {@code resistance} events. */
final class MovementEvents implements Serializable {
  /** A resistance event warns if less of its area than this is inside the landscape. */
  private static final double LEAST_SHARE_INSIDE = 0.9;

  private final Simulation<?> simulation;
  private final StartingLayers start;
  private final double crossingRadiusKm;
  private final @Nullable WalkContext walks;
  private final MovementMap map;

  /** The layers of all the road events, whether or not they are built yet. */
  private final List<RoadLayer> plannedRoads = new ArrayList<>();

  private Roads roads;
  private boolean hasBuiltRoads;
  private transient @Nullable Inputs inputs;

  MovementEvents(
      Simulation<?> simulation,
      MovementParameters keys,
      StartingLayers start,
      @Nullable WalkContext walks,
      MovementMap map,
      Inputs inputs) {
    this.simulation = simulation;
    this.start = start;
    this.walks = walks;
    this.map = map;
    this.inputs = inputs;
    crossingRadiusKm = keys.landscape().crossingRadiusKm();
    roads = start.roads();
  }

  /** The roads and crossings that there are now. */
  Roads roads() {
    return roads;
  }

  RoadLayer readRoads(InputFile file) {
    RoadLayer layer = RoadLayer.read(file, start.table(), start.grid(), start.walkable(), inputs());
    StartingLayers.warnIfJumped(layer, walks != null, inputs());
    map.expect(layer);
    plannedRoads.add(layer);
    return layer;
  }

  Crossings readCrossings(InputFile file, @Nullable Double radiusKm) {
    map.expectCrossings();
    return Crossings.read(
        file, radiusKm == null ? crossingRadiusKm : radiusKm, start.grid(), inputs());
  }

  /** Returns the share of its present food that each cell keeps, if the new roads deplete any. */
  Optional<IntToDoubleFunction> build(RoadLayer layer) {
    if (!hasBuiltRoads) {
      hasBuiltRoads = true;
      start.roads().crossings().forEach(this::warnIfOffRoad);
    }
    Roads old = roads;
    replaceRoads(roads.with(layer));
    if (layer.roads().stream().allMatch(road -> road.kind.depletionKm() == 0)) {
      return Optional.empty();
    }
    Raster before = old.roadsideEffects().foodShare().orElse(null);
    return roads.roadsideEffects().foodShare().map(after -> shareLeft(before, after));
  }

  private static IntToDoubleFunction shareLeft(@Nullable Raster before, Raster after) {
    return cell -> {
      double had = before == null ? 1 : before.get(cell);
      return after.get(cell) < had ? after.get(cell) / had : 1;
    };
  }

  void build(Crossings layer) {
    warnIfOffRoad(layer);
    replaceRoads(roads.with(layer));
  }

  /** A crossing may be built before its road, so the roads that are still to come count too. */
  private void warnIfOffRoad(Crossings layer) {
    Roads all = start.roads();
    for (RoadLayer planned : plannedRoads) {
      all = all.with(planned);
    }
    all.warningIfOffRoad(layer)
        .ifPresent(warning -> simulation.raiseWarning(layer.fileName(), warning));
  }

  private void replaceRoads(Roads built) {
    roads = built;
    if (walks != null) {
      walks.terrain = walks.terrain.with(built);
    }
  }

  void changeResistance(@Nullable Region area, DoubleUnaryOperator change) {
    if (walks == null) {
      simulation.raiseWarning(
          "dispersal.kind", StartingLayers.needsWalk("A resistance event has no effect"));
      return;
    }
    walks.terrain = walks.terrain.with(area == null ? start.inside() : cellsOf(area), change);
  }

  /** A narrow area takes every cell that it touches. By their centres, it would have gaps. */
  private BitSet cellsOf(Region area) {
    double width = 2 * area.area() / area.geometry().getLength();
    Cover rule = width < 1.5 * start.grid().cellWidth() ? Cover.TOUCHED : Cover.CENTRE;
    BitSet cells = rule.cells(area.geometry(), start.grid());
    int all = cells.cardinality();
    cells.and(start.inside());
    if (cells.cardinality() < LEAST_SHARE_INSIDE * all) {
      simulation.raiseWarning(
          "resistance event",
          Math.round(100 - 100.0 * cells.cardinality() / all)
              + "% of a resistance event's area is outside the landscape, and stays a barrier. To"
              + " let animals cross it, give it 0 in place of nodata in the map of prey or"
              + " suitability, and include it in landscape.boundary.");
    }
    return cells;
  }

  private Inputs inputs() {
    if (inputs == null) {
      inputs = new Inputs();
    }
    return inputs;
  }
}
