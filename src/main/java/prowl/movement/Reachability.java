package prowl.movement;

import java.util.BitSet;
import prowl.landscape.Grid;
import sim.util.IntBag;

/**
 * Tests which cells an animal can walk to from one cell, without going farther from it than some
 * distance. A straight line is tried first. If that is blocked, a flood fill spreads until it finds
 * the cell. The next test continues the same fill.
 */
final class Reachability {
  private final Terrain terrain;
  private final int from;
  private final int radius;

  /** The flooded cells, by their place in the square that holds the radius. */
  private final BitSet seen = new BitSet();

  /** Each flooded cell as its columns and then its rows from the first. */
  private final IntBag queue = new IntBag();

  private int next;

  Reachability(Terrain terrain, int from, double withinCells) {
    this.terrain = terrain;
    this.from = from;
    radius = (int) Math.min(withinCells, (double) terrain.grid.columns() + terrain.grid.rows());
  }

  boolean includes(int to) {
    Grid grid = terrain.grid;
    int columns = grid.column(to) - grid.column(from);
    int rows = grid.row(to) - grid.row(from);
    return terrain.isWalkable(from)
        && terrain.isWalkable(to)
        && (hasStraightPath(columns, rows) || hasDetour(columns, rows));
  }

  private boolean hasStraightPath(int columns, int rows) {
    int steps = Math.max(Math.abs(columns), Math.abs(rows));
    int cell = from;
    for (int step = 1; step <= steps; step++) {
      int direction = Directions.of(stride(columns, step, steps), stride(rows, step, steps));
      if (!terrain.isOpen(cell, direction)) {
        return false;
      }
      cell = terrain.across(cell, direction);
    }
    return true;
  }

  /** What one of so many steps adds, when they share out a total evenly. */
  private static int stride(long total, int step, long steps) {
    return (int) (total * step / steps - total * (step - 1) / steps);
  }

  private boolean hasDetour(int columns, int rows) {
    if (Math.max(Math.abs(columns), Math.abs(rows)) > radius + 1) {
      return false;
    }
    if (queue.isEmpty()) {
      flood(0, 0);
    }
    for (; next < queue.size() && !seen.get(place(columns, rows)); next += 2) {
      int east = queue.get(next);
      int south = queue.get(next + 1);
      int cell = from + south * terrain.grid.columns() + east;
      for (int direction = 0; direction < Directions.COUNT; direction++) {
        if (terrain.isOpen(cell, direction)) {
          flood(east + Directions.columns(direction), south + Directions.rows(direction));
        }
      }
    }
    return seen.get(place(columns, rows));
  }

  /** A cell just beyond the radius is reached, but leads nowhere. */
  private void flood(int east, int south) {
    if (!seen.get(place(east, south))) {
      seen.set(place(east, south));
      if ((long) east * east + (long) south * south <= (long) radius * radius) {
        queue.add(east);
        queue.add(south);
      }
    }
  }

  private int place(int east, int south) {
    int halfWidth = Math.min(radius + 1, terrain.grid.columns());
    int halfHeight = Math.min(radius + 1, terrain.grid.rows());
    return (south + halfHeight) * (2 * halfWidth + 1) + east + halfWidth;
  }

  static double cellsApart(Grid grid, int from, int to) {
    double columns = grid.column(from) - grid.column(to);
    double rows = grid.row(from) - grid.row(to);
    return Math.sqrt(columns * columns + rows * rows);
  }
}
