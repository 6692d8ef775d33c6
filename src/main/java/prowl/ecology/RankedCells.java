package prowl.ecology;

import ec.util.MersenneTwisterFast;
import java.util.Arrays;

/**
 * A set of cells, kept in order of a rank. Each draw among the highest is a fresh one: a random
 * order fixed as cells are added would make a territory on even ground grow in tendrils.
 */
final class RankedCells {
  /** A bit for each cell of the grid, so that even a large map's stay in the cache. */
  private final long[] listed;

  private int[] cells = new int[256];
  private int[] ranks = new int[256];
  private int size;

  RankedCells(int cellsOfGrid) {
    listed = new long[cellsOfGrid / Long.SIZE + 1];
  }

  /** A rank that rises with prey. Amounts that agree to seven digits tie. */
  static int rank(double kg) {
    return Float.floatToRawIntBits((float) kg);
  }

  boolean isEmpty() {
    return size == 0;
  }

  boolean contains(int cell) {
    return (listed[cell >> 6] & (1L << cell)) != 0;
  }

  /** Adds a cell that is not in the set. */
  void add(int cell, int rank) {
    if (size == cells.length) {
      cells = Arrays.copyOf(cells, 2 * size);
      ranks = Arrays.copyOf(ranks, 2 * size);
    }
    if (size > 0 && rank < ranks[size - 1]) {
      int place = firstAbove(rank);
      System.arraycopy(cells, place, cells, place + 1, size - place);
      System.arraycopy(ranks, place, ranks, place + 1, size - place);
      put(place, cell, rank);
    } else {
      put(size, cell, rank);
    }
    size++;
  }

  int highestRank() {
    return ranks[size - 1];
  }

  /** Any cell of the highest rank, with equal chances. It stays until {@link #removeDrawn}. */
  int draw(MersenneTwisterFast random) {
    int last = size - 1;
    if (last > 0 && ranks[last - 1] == ranks[last]) {
      int first = firstAbove(ranks[last] - 1);
      int place = first + random.nextInt(size - first);
      int drawn = cells[place];
      cells[place] = cells[last];
      cells[last] = drawn;
    }
    return cells[last];
  }

  void removeDrawn() {
    int cell = cells[--size];
    listed[cell >> 6] &= ~(1L << cell);
  }

  void clear() {
    while (size > 0) {
      removeDrawn();
    }
  }

  private void put(int place, int cell, int rank) {
    cells[place] = cell;
    ranks[place] = rank;
    listed[cell >> 6] |= 1L << cell;
  }

  /** The first place with a higher rank, of which there must be one. */
  private int firstAbove(int rank) {
    int low = 0;
    for (int length = size; length > 1; ) {
      int half = length >>> 1;
      // The sign of the difference picks the half, because a branch here is seldom foreseen.
      low += half & ~((rank - ranks[low + half - 1]) >> 31);
      length -= half;
    }
    return low;
  }
}
