package prowl.ecology;

import ec.util.MersenneTwisterFast;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import prowl.landscape.Disc;
import prowl.landscape.Grid;

/**
 * Finds the best place to settle. Held cells are bits, so a search passes over taken ground a
 * disc's width at a time, and works out the mean prey only where there is room.
 */
final class FreeSites implements Serializable {
  private static final long serialVersionUID = 1;

  /** Means this close tie, so that rounding does not herd every settler to one corner. */
  private static final double TOLERANCE = 1e-9;

  private static final int RADII_KEPT = 2;

  private final Grid grid;
  private final long[] held;
  private transient @Nullable PreyMap averagedMap;
  private transient @Nullable Map<Double, double[]> meansByRadius;

  FreeSites(Grid grid) {
    this.grid = grid;
    held = new long[grid.cells() / Long.SIZE + 1];
  }

  /** Records that a free cell has been taken, or a held one freed. */
  void toggle(int cell) {
    held[cell >> 6] ^= 1L << cell;
  }

  boolean isHeld(int cell) {
    return (held[cell >> 6] & (1L << cell)) != 0;
  }

  /** See {@link Territories#bestFreeSite}. */
  int best(PreyMap map, int from, double reachKm, double clearKm, MersenneTwisterFast random) {
    int[] reach = halfWidths(reachKm);
    int[] clear = halfWidths(clearKm);
    double[] means = knownMeans(map, clearKm);
    int chosen = Dispersal.NOWHERE;
    double best = -1;
    int ties = 0;
    int lastRow = Math.min(grid.rows() - 1, grid.row(from) + reach.length - 1);
    for (int row = Math.max(0, grid.row(from) - reach.length + 1); row <= lastRow; row++) {
      int half = reach[Math.abs(row - grid.row(from))];
      int last = Math.min(grid.columns() - 1, grid.column(from) + half);
      int column = nextFree(map, Math.max(0, grid.column(from) - half), last, row, clear);
      while (column <= last) {
        for (int end = endOfFreeRun(column, last, row, clear); column <= end; column++) {
          int cell = grid.cell(column, row);
          if (!map.isHabitat(cell)) {
            continue;
          }
          if (means[cell] == 0) {
            means[cell] = meanKg(map, column, row, clear);
          }
          double mean = means[cell];
          if (mean > best * (1 + TOLERANCE)) {
            best = mean;
            ties = 0;
          }
          if (mean >= best * (1 - TOLERANCE) && (++ties == 1 || random.nextInt(ties) == 0)) {
            chosen = cell;
          }
        }
        column = nextFree(map, column, last, row, clear);
      }
    }
    return chosen;
  }

  /**
   * The first column from this one that is habitat with a clear disc; past {@code last} if none.
   */
  private int nextFree(PreyMap map, int first, int last, int row, int[] disc) {
    int start = grid.cell(0, row);
    int column = first;
    while (column <= last) {
      column = map.nextHabitat(start + column) - start;
      int unblocked = column > last ? column : pastBlocker(column, row, disc);
      if (unblocked == column) {
        break;
      }
      column = unblocked;
    }
    return column;
  }

  /**
   * The same column if its disc is clear, or else the first that escapes a run of held cells in it.
   */
  private int pastBlocker(int column, int row, int[] disc) {
    for (int i = 1; i < 2 * disc.length; i++) {
      int other = row + (i % 2 == 0 ? i / 2 : -(i / 2)); // Outwards, so the widest rows come first.
      if (other >= 0 && other < grid.rows()) {
        int half = disc[i / 2];
        int start = grid.cell(0, other);
        int west = start + Math.max(0, column - half);
        int blocker = lastHeld(west, start + Math.min(grid.columns() - 1, column + half));
        if (blocker >= west) {
          return firstUnheld(blocker, start + grid.columns()) - start + half;
        }
      }
    }
    return column;
  }

  /** How far east of a column with a clear disc the discs stay clear, up to {@code last}. */
  private int endOfFreeRun(int column, int last, int row, int[] disc) {
    int end = last;
    int lastRow = Math.min(grid.rows() - 1, row + disc.length - 1);
    for (int other = Math.max(0, row - disc.length + 1); other <= lastRow; other++) {
      int half = disc[Math.abs(other - row)];
      int start = grid.cell(0, other);
      int east = start + Math.min(grid.columns() - 1, end + half);
      int blocker = firstHeld(start + column, east);
      if (blocker <= east) {
        end = blocker - start - half - 1;
      }
    }
    return end;
  }

  /** The means worked out so far on this map at this radius, and 0 for the rest. */
  private double[] knownMeans(PreyMap map, double radiusKm) {
    if (meansByRadius == null || map != averagedMap || meansByRadius.size() > RADII_KEPT) {
      meansByRadius = new HashMap<>();
      averagedMap = map;
    }
    return meansByRadius.computeIfAbsent(radiusKm, unused -> new double[grid.cells()]);
  }

  private double meanKg(PreyMap map, int column, int row, int[] disc) {
    double kg = 0;
    int cells = 0;
    int lastRow = Math.min(grid.rows() - 1, row + disc.length - 1);
    for (int other = Math.max(0, row - disc.length + 1); other <= lastRow; other++) {
      int half = disc[Math.abs(other - row)];
      int west = Math.max(0, column - half);
      int east = Math.min(grid.columns() - 1, column + half);
      kg += map.kg(other, west, east);
      cells += east - west + 1;
    }
    return kg / cells;
  }

  /** The last held cell up to {@code to}; less than {@code from} if there is none between. */
  private int lastHeld(int from, int to) {
    int word = to >> 6;
    long bits = held[word] & (-1L >>> (63 - (to & 63)));
    while (bits == 0 && word > from >> 6) {
      bits = held[--word];
    }
    return word * 64 + 63 - Long.numberOfLeadingZeros(bits);
  }

  /** The first held cell from {@code from}; more than {@code to} if there is none between. */
  private int firstHeld(int from, int to) {
    int word = from >> 6;
    long bits = held[word] & (-1L << from);
    while (bits == 0 && word < to >> 6) {
      bits = held[++word];
    }
    return word * 64 + Long.numberOfTrailingZeros(bits);
  }

  /** The first cell from {@code from} that is not held, or else {@code end}. */
  private int firstUnheld(int from, int end) {
    int word = from >> 6;
    long bits = ~held[word] & (-1L << from);
    while (bits == 0 && word < end >> 6) {
      bits = ~held[++word];
    }
    return Math.min(end, word * 64 + Long.numberOfTrailingZeros(bits));
  }

  private int[] halfWidths(double radiusKm) {
    double acrossTheMap = (double) grid.columns() + grid.rows();
    return Disc.halfWidths(Math.min(radiusKm / grid.cellSizeKm(), acrossTheMap));
  }
}
