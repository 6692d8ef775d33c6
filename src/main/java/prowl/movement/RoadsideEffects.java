package prowl.movement;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import prowl.landscape.Generators;
import prowl.landscape.Grid;
import prowl.landscape.Raster;

/** What roads do to residents: they lower survival, and deplete the food beside them. Immutable. */
final class RoadsideEffects implements Serializable {
  /** The cells that one class of road runs through. */
  private record ClassCells(RoadClass kind, BitSet cells) implements Serializable {}

  private final Grid grid;

  /** The classes that harm residents, the worst first. A cell belongs to one class at most. */
  private final List<ClassCells> classes = new ArrayList<>();

  private final BitSet underCrossings = new BitSet();
  private transient @Nullable Raster foodShare;

  RoadsideEffects(Grid grid, List<Road> roads, List<Crossings> crossings) {
    this.grid = grid;
    for (Crossings layer : crossings) {
      layer.each().forEach(crossing -> underCrossings.or(crossing.cells(grid)));
    }
    Map<RoadClass, BitSet> cellsByClass = new TreeMap<>(RoadClass.BY_HARM.reversed());
    for (Road road : roads) {
      if (road.kind.affectsResidents()) {
        cellsByClass.computeIfAbsent(road.kind, unused -> new BitSet()).or(road.cells);
      }
    }
    BitSet taken = new BitSet();
    cellsByClass.forEach(
        (kind, cells) -> {
          cells.andNot(taken);
          taken.or(cells);
          classes.add(new ClassCells(kind, cells));
        });
  }

  boolean endangerResidents() {
    return !classes.isEmpty() && classes.get(0).kind.residentSurvival() < 1;
  }

  /** The classes of road that run through a resident's cells and lower its survival. */
  List<Danger> dangersIn(int[] cells) {
    List<Danger> dangers = new ArrayList<>(0);
    for (ClassCells road : classes) {
      if (road.kind.residentSurvival() < 1) {
        int[] onRoad =
            Arrays.stream(cells)
                .filter(cell -> road.cells.get(cell) && !underCrossings.get(cell))
                .sorted()
                .toArray();
        if (onRoad.length > 0) {
          dangers.add(new Danger(road.kind.residentSurvival(), onRoad));
        }
      }
    }
    return dangers;
  }

  /** One class of road, and the cells of a resident's range that it runs through. */
  static final class Danger {
    final double yearlySurvival;
    final int[] cells;

    Danger(double yearlySurvival, int[] cells) {
      this.yearlySurvival = yearlySurvival;
      this.cells = cells;
    }
  }

  /**
   * The share of its food that each cell keeps, as in Carter et al. (2022); empty if no road
   * depletes food.
   */
  synchronized Optional<Raster> foodShare() {
    if (foodShare == null && classes.stream().anyMatch(s -> s.kind.depletionKm() > 0)) {
      double[] share = new double[grid.cells()];
      Arrays.fill(share, 1);
      for (ClassCells road : classes) {
        if (road.kind.depletionKm() > 0) {
          Raster km = Generators.distanceKm(grid, road.cells);
          for (int cell = 0; cell < share.length; cell++) {
            share[cell] *= Math.min(1, km.get(cell) / road.kind.depletionKm());
          }
        }
      }
      foodShare = Raster.wrap(grid, share);
    }
    return Optional.ofNullable(foodShare);
  }
}
