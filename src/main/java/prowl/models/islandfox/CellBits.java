package prowl.models.islandfox;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A set of cells, a bit each. The bits are kept in strips of 64 columns, so that a disc takes a
 * step a row and lies close together in memory, however large the island.
 *
 * <p>A disc is given by its centre and its half widths, from the middle row outwards. It must lie
 * within the columns and rows.
 */
final class CellBits implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int STRIP_SHIFT = 6;

  private final int rows;
  private final long[] words;

  /** With every cell in it, or with none. */
  CellBits(int columns, int rows, boolean full) {
    this.rows = rows;
    words = new long[rows * (strip(columns - 1) + 1)];
    Arrays.fill(words, full ? -1L : 0);
  }

  CellBits(CellBits other) {
    rows = other.rows;
    words = other.words.clone();
  }

  boolean has(int column, int row) {
    return (words[strip(column) * rows + row] >>> column & 1) != 0;
  }

  void flip(int column, int row) {
    words[strip(column) * rows + row] ^= 1L << column;
  }

  boolean meets(int column, int row, int[] halfWidths) {
    int reach = halfWidths.length - 1;
    for (int strip = strip(column - reach); strip <= strip(column + reach); strip++) {
      int middle = strip * rows + row;
      for (int out = 0; out <= reach; out++) {
        long span = span(strip, column, halfWidths[out]);
        if (((words[middle - out] | words[middle + out]) & span) != 0) {
          return true;
        }
      }
    }
    return false;
  }

  int count(int column, int row, int[] halfWidths) {
    int reach = halfWidths.length - 1;
    int count = 0;
    for (int strip = strip(column - reach); strip <= strip(column + reach); strip++) {
      int middle = strip * rows + row;
      count += Long.bitCount(words[middle] & span(strip, column, halfWidths[0]));
      for (int out = 1; out <= reach; out++) {
        long span = span(strip, column, halfWidths[out]);
        count += Long.bitCount(words[middle - out] & span);
        count += Long.bitCount(words[middle + out] & span);
      }
    }
    return count;
  }

  void set(int column, int row, int[] halfWidths, boolean present) {
    int reach = halfWidths.length - 1;
    for (int strip = strip(column - reach); strip <= strip(column + reach); strip++) {
      int middle = strip * rows + row;
      for (int down = -reach; down <= reach; down++) {
        long span = span(strip, column, halfWidths[Math.abs(down)]);
        words[middle + down] = present ? words[middle + down] | span : words[middle + down] & ~span;
      }
    }
  }

  /** The bits of a strip that lie within {@code half} columns of {@code column}. */
  private static long span(int strip, int column, int half) {
    int centre = column - (strip << STRIP_SHIFT);
    int from = Math.max(0, centre - half);
    int to = Math.min(Long.SIZE - 1, centre + half);
    long unlessEmpty = (from - to - 1) >> 31;
    return -1L << from & -1L >>> ~to & unlessEmpty;
  }

  private static int strip(int column) {
    return column >> STRIP_SHIFT;
  }
}
