package prowl.ecology.carter;

import java.util.Arrays;
import prowl.landscape.CellBands;

/**
 * Which cells in a window of the map have a held cell within a disc. It smears the held cells over
 * the disc, 64 at a time. Each loop reads its arrays at one index, which lets the compiler use
 * vector instructions.
 */
final class Crowding {
  // The window's stretch of each band, one after another, with a margin of rows at both ends.
  private long[] held = new long[0];
  private long[] crowded = new long[0];
  private long[] before = new long[0];
  private long[] after = new long[0];
  private int firstBand;
  private int topRow;
  private int height;
  private int size;

  /**
   * Works out a window, whose edges are included and lie on the map.
   *
   * @param disc the half width at each row from its centre outwards
   */
  void survey(CellBands heldCells, int west, int east, int north, int south, int[] disc) {
    int margin = Math.min(disc.length, heldCells.rows()) - 1;
    firstBand = CellBands.bandOf(Math.max(0, west - disc[0]));
    int lastBand = Math.min(heldCells.bands() - 1, CellBands.bandOf(east + disc[0]));
    topRow = north - margin;
    height = south + margin - topRow + 1;
    clear((lastBand - firstBand + 1) * height);
    for (int band = firstBand; band <= lastBand; band++) {
      heldCells.copy(band, topRow, held, (band - firstBand) * height, height);
    }
    // The widest rows go in first, so that they are widened most.
    System.arraycopy(held, 0, crowded, 0, size);
    for (int rows = 1; rows <= margin; rows++) {
      widen(disc[rows - 1] - disc[rows]);
      addHeld(rows);
    }
    widen(disc[margin]);
  }

  /** A bit for each crowded cell of a band in one row of the window. */
  long crowded(int band, int row) {
    return crowded[(band - firstBand) * height + row - topRow];
  }

  private void clear(int newSize) {
    size = newSize;
    if (held.length < size) {
      held = new long[size];
      crowded = new long[size];
      before = new long[size];
      after = new long[size];
    }
    Arrays.fill(held, 0, size, 0);
  }

  /** Adds the held cells that lie so many rows to the north or the south. */
  private void addHeld(int rowsAway) {
    shift(held, rowsAway);
    for (int i = 0; i < size; i++) {
      crowded[i] |= before[i] | after[i];
    }
  }

  private void widen(int columns) {
    for (int left = columns; left > 0; left--) {
      shift(crowded, height);
      for (int i = 0; i < size; i++) {
        long own = crowded[i];
        long fromOtherBands = (before[i] >>> (Long.SIZE - 1)) | (after[i] << (Long.SIZE - 1));
        crowded[i] = own | (own << 1) | (own >>> 1) | fromOtherBands;
      }
    }
  }

  /** Lines up each word with those so many places before and after it, or with zeros. */
  private void shift(long[] words, int places) {
    int kept = size - places;
    System.arraycopy(words, 0, before, places, kept);
    Arrays.fill(before, 0, places, 0);
    System.arraycopy(words, places, after, 0, kept);
    Arrays.fill(after, kept, size, 0);
  }
}
