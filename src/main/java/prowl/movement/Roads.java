package prowl.movement;

import java.io.Serializable;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prowl.landscape.Grid;

/** The roads and crossings at one time, and the road that each move crosses. Immutable. */
final class Roads implements Serializable {
  /** What a move over a crossing meets. It still counts as crossing a road. */
  private static final RoadClass OPENED = RoadClass.harmless("crossing");

  private static final int RESULTS_KEPT = 8;
  private static final int BLOCK = 16;

  private final Grid grid;
  private final List<Road> roads;
  private final List<Crossings> crossings;
  private final boolean hasBarriers;

  /** The road that each move crosses, in blocks of cells. A block with no road is null. */
  private final RoadClass[][] crossed;

  private final BitSet roadside = new BitSet();
  private final RoadsideEffects effects;
  private transient @Nullable IdentityHashMap<Object, Roads> successors;
  private transient @Nullable IdentityHashMap<Crossings, Optional<String>> offRoadWarnings;

  Roads(Grid grid, List<Road> roads, List<Crossings> crossings) {
    this.grid = grid;
    this.roads = List.copyOf(roads);
    this.crossings = List.copyOf(crossings);
    crossed = new RoadClass[grid.cells() / BLOCK + 1][];
    hasBarriers = roads.stream().anyMatch(road -> road.kind.isBarrier());
    roads.forEach(this::addMoves);
    crossings.forEach(this::open);
    effects = new RoadsideEffects(grid, roads, crossings);
  }

  private void addMoves(Road road) {
    for (int i = 0; i < road.moves.size(); i += 2) {
      int cell = road.moves.get(i);
      int direction = road.moves.get(i + 1);
      RoadClass known = crossedBy(cell, direction);
      put(cell, direction, known == null ? road.kind : known.worseOf(road.kind));
      roadside.set(cell);
    }
  }

  private void put(int cell, int direction, RoadClass road) {
    if (crossed[cell / BLOCK] == null) {
      crossed[cell / BLOCK] = new RoadClass[BLOCK * Directions.COUNT];
    }
    crossed[cell / BLOCK][cell % BLOCK * Directions.COUNT + direction] = road;
  }

  private void open(Crossings layer) {
    for (Crossings.Crossing crossing : layer.each()) {
      crossing.forEachMoveOpened(this, grid, (cell, direction) -> put(cell, direction, OPENED));
    }
  }

  Roads with(RoadLayer layer) {
    return successor(
        layer,
        () ->
            new Roads(
                grid, Stream.concat(roads.stream(), layer.roads().stream()).toList(), crossings));
  }

  Roads with(Crossings layer) {
    return successor(
        layer,
        () -> new Roads(grid, roads, Stream.concat(crossings.stream(), Stream.of(layer)).toList()));
  }

  /** The runs of a batch build the same roads, so they share the result. */
  private synchronized Roads successor(Object layer, Supplier<Roads> build) {
    if (successors == null || successors.size() > RESULTS_KEPT) {
      successors = new IdentityHashMap<>();
    }
    return successors.computeIfAbsent(layer, unused -> build.get());
  }

  /** A warning, if some of these crossings are on no road. It is worked out once for a batch. */
  synchronized Optional<String> warningIfOffRoad(Crossings layer) {
    if (offRoadWarnings == null || offRoadWarnings.size() > RESULTS_KEPT) {
      offRoadWarnings = new IdentityHashMap<>();
    }
    return offRoadWarnings.computeIfAbsent(layer, unused -> layer.warningIfOffRoad(this, grid));
  }

  /** The road that a move crosses, if any. */
  @Nullable RoadClass crossedBy(int cell, int direction) {
    RoadClass[] block = crossed[cell / BLOCK];
    return block == null ? null : block[cell % BLOCK * Directions.COUNT + direction];
  }

  /** The cells from which a move crosses a road. It must not be changed. */
  BitSet roadside() {
    return roadside;
  }

  boolean hasBarriers() {
    return hasBarriers;
  }

  RoadsideEffects roadsideEffects() {
    return effects;
  }

  /** The mildest first, so that the worst is drawn on top. */
  List<Road> all() {
    return roads.stream()
        .sorted(Comparator.comparing(road -> road.kind, RoadClass.BY_HARM))
        .toList();
  }

  List<Crossings> crossings() {
    return crossings;
  }
}
