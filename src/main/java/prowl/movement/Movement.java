package prowl.movement;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import prowl.engine.Measure;
import prowl.engine.Run;
import prowl.engine.Simulation;
import prowl.figure.Layer;
import prowl.landscape.Grid;
import prowl.landscape.Raster;

/**
 * Resistance, barriers and roads as one run sees them. Its chance comes from the run's seed, by a
 * generator of its own. If dispersers jump there are no barriers, and roads act on residents alone.
 *
 * <pre>{@code
 * movement = Movement.load(this, keys, run, grid, habitat);     // in the constructor
 * walker = movement.walker(birthCell);                          // on leaving home
 * if (!walker.walkKm(keys.dispersal().kmPerStep(isFemale, 12))) {
 *   die(ROAD);
 * } else {
 *   int[] sites = IntStream.of(walker.path()).filter(this::isFree).toArray();
 * }
 * }</pre>
 */
public final class Movement implements Serializable {
  private final Simulation<?> simulation;
  private final StartingLayers start;
  private final MovementRandom random;
  private final MovementCounts counts;
  private final @Nullable WalkContext walks;
  private final MovementMap map;
  private final MovementEvents events;

  private Movement(
      Simulation<?> simulation, MovementParameters keys, Run<?> run, StartingLayers start) {
    this.simulation = simulation;
    this.start = start;
    random = new MovementRandom(run.seed());
    counts = new MovementCounts(simulation);
    map = new MovementMap(start, keys.landscape().resistance().isFile());
    Terrain terrain = start.terrain();
    double cells = keys.dispersal().persistenceKm() / start.grid().cellSizeKm();
    walks =
        terrain == null
            ? null
            : new WalkContext(terrain, Persistence.ofCells(cells), random, counts);
    events = new MovementEvents(simulation, keys, start, walks, map, run.inputs());
  }

  /**
   * Reads the maps, once for a batch. Call it in the simulation's constructor.
   *
   * @param inside the cells of the model's landscape. All others are barriers
   */
  public static Movement load(
      Simulation<?> simulation, MovementParameters keys, Run<?> run, Grid grid, BitSet inside) {
    return new Movement(simulation, keys, run, StartingLayers.shared(keys, grid, inside, run));
  }

  /** {@code road_deaths} and {@code road_crossings}, to add to a model's own measures. */
  public static <S extends Walking> List<Measure<S>> measures() {
    return List.of(
        Measure.ofRun(
            "road_deaths",
            "animals",
            "Walkers and residents killed on roads in the whole run, without their young",
            run -> run.movement().roadDeaths()),
        Measure.ofRun(
            "road_crossings",
            "crossings",
            "Times that a walker crossed a road in the whole run",
            run -> run.movement().roadCrossings()));
  }

  public Grid grid() {
    return start.grid();
  }

  /** Whether {@code dispersal.kind} is {@code walk}. */
  public boolean walks() {
    return walks != null;
  }

  /** A disperser that sets out from a cell, in a random direction. */
  public Walker walker(int cell) {
    if (walks == null) {
      throw new IllegalStateException("dispersers jump in this run; ask walks() first");
    }
    return new Walker(walks, cell);
  }

  /** Whether an animal can be in a cell. */
  public boolean isWalkable(int cell) {
    return walks == null || walks.terrain.isWalkable(cell);
  }

  /**
   * Whether no barrier lies between a cell and one of its eight neighbours. A road is a barrier if
   * its permeability is 0, or if it kills all who cross it.
   */
  public boolean isOpen(int cell, int neighbour) {
    if (walks == null) {
      return true;
    }
    Grid grid = start.grid();
    int direction =
        Directions.of(
            grid.column(neighbour) - grid.column(cell), grid.row(neighbour) - grid.row(cell));
    return direction != Directions.NONE && walks.terrain.isOpen(cell, direction);
  }

  /** Whether anything inside the landscape is a barrier now. If not, only its edge is one. */
  public boolean hasBarriers() {
    return walks != null && (events.roads().hasBarriers() || start.hasWalls());
  }

  /** Whether an animal can walk between two cells, staying within so many km of the first. */
  public boolean canReach(int from, int to, double withinKm) {
    return reachableFrom(from, withinKm).test(to);
  }

  /** The same test for many cells, which share one search. Use it before the next event. */
  public IntPredicate reachableFrom(int from, double withinKm) {
    return walks == null
        ? any -> true
        : new Reachability(walks.terrain, from, withinKm / start.grid().cellSizeKm())::includes;
  }

  /** The same, staying within twice the distance between the two cells. */
  public boolean canReach(int from, int to) {
    Grid grid = start.grid();
    return canReach(from, to, 2 * Reachability.cellsApart(grid, from, to) * grid.cellSizeKm());
  }

  /** Whether any road lowers residents' survival now. If none does, skip {@link #killsResident}. */
  public boolean endangersResidents() {
    return roadsideEffects().endangerResidents();
  }

  /**
   * Draws whether a road kills the resident of these cells in this step. Each class of road that
   * runs through them multiplies its yearly survival once. The death is counted, and the model must
   * carry it out.
   */
  public boolean killsResident(IntStream cells) {
    for (RoadsideEffects.Danger road : roadsideEffects().dangersIn(cells.toArray())) {
      if (random.happens(
          1 - StrictMath.pow(road.yearlySurvival, 1.0 / simulation.stepsPerYear()))) {
        counts.addDeath(road.cells[random.nextInt(road.cells.length)]);
        return true;
      }
    }
    return false;
  }

  /**
   * Those of the cells where a road endangers residents. They alone matter to {@link
   * #killsResident}, so a model may keep them until {@link Walking#barriersChanged}.
   */
  public int[] roadsideCells(int[] cells) {
    return roadsideEffects().dangersIn(cells).stream()
        .flatMapToInt(road -> IntStream.of(road.cells))
        .toArray();
  }

  /**
   * The share of its food that each cell keeps beside the roads; empty if none depletes it. The
   * runs of a batch get the same object.
   */
  public Optional<Raster> foodShare() {
    return roadsideEffects().foodShare();
  }

  public long roadDeaths() {
    return counts.deaths();
  }

  public long roadCrossings() {
    return counts.crossings;
  }

  /** The moves from cell to cell that all walkers have made. */
  public long steps() {
    return counts.steps;
  }

  /** Asks, before the first step, that {@link #passages} be counted. */
  public void countByCell() {
    counts.passagesByCell = walks() ? new int[start.grid().cells()] : null;
  }

  /** How often walkers have entered each cell; null if that is not counted, or none walk. */
  public int @Nullable [] passages() {
    return counts.passagesByCell;
  }

  /** The road deaths in each cell; null if the run has no roads. */
  public int @Nullable [] roadDeathsByCell() {
    return map.showsRoads() ? counts.deathsByCell(start.grid().cells()) : null;
  }

  /**
   * Resistance, roads, crossings and recent tracks, for a model's scene: those that the run has.
   */
  public List<Layer> layers() {
    return map.layers(events.roads(), walks == null ? null : walks.terrain, counts);
  }

  private RoadsideEffects roadsideEffects() {
    return events.roads().roadsideEffects();
  }

  MovementEvents events() {
    return events;
  }
}
