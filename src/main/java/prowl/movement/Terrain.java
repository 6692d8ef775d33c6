package prowl.movement;

import java.io.Serializable;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import prowl.landscape.Grid;

/**
 * The ground as a walker meets it: resistance, barriers and roads. Immutable, so the runs of a
 * batch share it until an event changes it.
 *
 * <p>A move's ease is its conductance in Circuitscape, 2 / (r1 + r2), as a share of the best from
 * that cell, times the permeability of any road that it crosses.
 */
final class Terrain implements Serializable {
  final Grid grid;
  final Roads roads;

  /** NaN for a barrier. */
  private final float[] resistance;

  /** For each cell, the least resistance among the neighbours that it leads to. */
  private final float[] leastAround;

  /** For each cell, a bit for each move that stays on the grid and passes no barrier cell. */
  private final byte[] onGround;

  /** The same for moves that have an ease of 1 and cross no road, which most do. */
  private final byte[] plain;

  private final int[] offsets = new int[Directions.COUNT];

  /** Takes over {@code resistance}. */
  Terrain(Grid grid, float[] resistance, Roads roads) {
    this(
        grid,
        resistance,
        new float[grid.cells()],
        roads,
        new byte[grid.cells()],
        new byte[grid.cells()]);
    for (int cell = 0; cell < resistance.length; cell++) {
      if (isWalkable(cell)) {
        findMoves(cell);
      }
    }
  }

  private Terrain(
      Grid grid,
      float[] resistance,
      float[] leastAround,
      Roads roads,
      byte[] onGround,
      byte[] plain) {
    this.grid = grid;
    this.resistance = resistance;
    this.leastAround = leastAround;
    this.roads = roads;
    this.onGround = onGround;
    this.plain = plain;
    for (int direction = 0; direction < Directions.COUNT; direction++) {
      offsets[direction] = Directions.offset(grid, direction);
    }
  }

  Terrain with(Roads built) {
    Terrain next = new Terrain(grid, resistance, leastAround, built, onGround, plain.clone());
    built.roadside().stream().forEach(next::findPlainMoves);
    return next;
  }

  /** The same with the resistance of some cells changed. A barrier's is NaN. */
  Terrain with(BitSet cells, DoubleUnaryOperator change) {
    Terrain next =
        new Terrain(
            grid, resistance.clone(), leastAround.clone(), roads, onGround.clone(), plain.clone());
    BitSet affected = (BitSet) cells.clone();
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
      next.resistance[cell] = stored(change.applyAsDouble(resistance[cell]));
      for (int offset : offsets) {
        if (cell + offset >= 0 && cell + offset < resistance.length) {
          affected.set(cell + offset);
        }
      }
    }
    affected.stream().forEach(next::findMoves);
    return next;
  }

  /** Keeps a resistance finite and above 0, however often events scale it. */
  static float stored(double resistance) {
    return (float) Math.max(1e-30, Math.min(1e30, resistance));
  }

  private void findMoves(int cell) {
    int moves = 0;
    if (isWalkable(cell)) {
      int column = grid.column(cell);
      int row = grid.row(cell);
      boolean atEdge = !grid.contains(column - 1, row - 1) || !grid.contains(column + 1, row + 1);
      for (int direction = 0; direction < Directions.COUNT; direction++) {
        int next = atEdge ? Directions.neighbour(grid, cell, direction) : across(cell, direction);
        moves |= next != Grid.OUTSIDE && isWalkable(next) ? 1 << direction : 0;
      }
      // A diagonal needs ground on at least one side, or it would slip through a slanting wall.
      int sides = moves & 0b01010101;
      moves &= sides | (sides << 1) | (sides >> 1) | (sides << 7);
    }
    onGround[cell] = (byte) moves;
    leastAround[cell] = findLeastAround(cell);
    findPlainMoves(cell);
  }

  private void findPlainMoves(int cell) {
    boolean nearRoad = roads.roadside().get(cell);
    int moves = 0;
    for (int direction = 0; direction < Directions.COUNT; direction++) {
      if (isOnGround(cell, direction)
          && resistance[across(cell, direction)] == leastAround[cell]
          && !(nearRoad && roads.crossedBy(cell, direction) != null)) {
        moves |= 1 << direction;
      }
    }
    plain[cell] = (byte) moves;
  }

  private float findLeastAround(int cell) {
    float least = Float.MAX_VALUE;
    for (int moves = onGround[cell] & 0xFF; moves != 0; moves &= moves - 1) {
      float next = resistance[across(cell, Integer.numberOfTrailingZeros(moves))];
      least = next < least ? next : least;
    }
    return least;
  }

  int across(int cell, int direction) {
    return cell + offsets[direction];
  }

  boolean isWalkable(int cell) {
    return !Float.isNaN(resistance[cell]);
  }

  double resistance(int cell) {
    return resistance[cell];
  }

  private boolean isOnGround(int cell, int direction) {
    return (onGround[cell] >> direction & 1) != 0;
  }

  boolean isPlain(int cell, int direction) {
    return (plain[cell] >> direction & 1) != 0;
  }

  /** The chance that a walker who has drawn this move makes it, and is not turned back. */
  double ease(int cell, int direction) {
    double conductance = conductance(cell, direction);
    return conductance == 0 ? 0 : conductance * ((double) resistance[cell] + leastAround[cell]) / 2;
  }

  /** For a move of any length; 0 if it cannot be made. */
  double conductance(int cell, int direction) {
    if (!isOnGround(cell, direction)) {
      return 0;
    }
    RoadClass road = roads.crossedBy(cell, direction);
    double permeability = road == null ? 1 : road.permeability();
    return 2 * permeability / ((double) resistance[cell] + resistance[across(cell, direction)]);
  }

  /** Whether an animal can make this move and live. */
  boolean isOpen(int cell, int direction) {
    if (isPlain(cell, direction)) {
      return true;
    }
    RoadClass road = roads.crossedBy(cell, direction);
    return isOnGround(cell, direction) && (road == null || !road.isBarrier());
  }
}
