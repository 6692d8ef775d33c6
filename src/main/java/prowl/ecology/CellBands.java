package prowl.ecology;

import java.io.Serializable;
import prowl.landscape.Grid;

/**
 * A set of cells, as bits. The map is cut into bands 64 columns wide, each with a word for every
 * row, so that cells near each other on the map are near each other in memory.
 */
final class CellBands implements Serializable {
  private static final long serialVersionUID = 1;

  private final int rows;
  private final long[] words;

  CellBands(Grid grid) {
    rows = grid.rows();
    words = new long[(bandOf(grid.columns() - 1) + 1) * rows];
  }

  static int bandOf(int column) {
    return column >> 6;
  }

  /** The bits of a band from one column to another, which must not both lie to one side of it. */
  static long between(int band, int west, int east) {
    return (bandOf(west) < band ? -1L : -1L << west) & (bandOf(east) > band ? -1L : -1L >>> ~east);
  }

  /** The column of the first bit in a word that is not empty. */
  static int firstColumn(int band, long word) {
    return band * Long.SIZE + Long.numberOfTrailingZeros(word);
  }

  int rows() {
    return rows;
  }

  int bands() {
    return words.length / rows;
  }

  void toggle(int column, int row) {
    words[bandOf(column) * rows + row] ^= 1L << column;
  }

  long word(int band, int row) {
    return words[band * rows + row];
  }

  /** Copies a stretch of a band, passing over any rows of it that are off the map. */
  void copy(int band, int firstRow, long[] target, int start, int count) {
    int from = Math.max(0, firstRow);
    int length = Math.min(rows, firstRow + count) - from;
    System.arraycopy(words, band * rows + from, target, start + from - firstRow, length);
  }
}
