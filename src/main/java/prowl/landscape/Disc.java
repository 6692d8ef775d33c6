package prowl.landscape;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The cells whose centres lie within a radius of a cell's centre, the edge and that cell included,
 * as offsets from it: row by row from the north, and west to east. Immutable.
 */
public final class Disc implements Serializable {
  private static final long serialVersionUID = 1;

  /** So that 0.21 km at 70 m is three cells, although the division gives a little less. */
  private static final double SLACK = 1 + 1e-9;

  private final int[] halfWidths;
  private final int[] columnOffsets;
  private final int[] rowOffsets;

  private Disc(double radiusCells) {
    int reach = (int) (radiusCells * SLACK);
    Limits.checkCells(2L * reach + 1, 2L * reach + 1);
    halfWidths = halfWidths(radiusCells);
    int size = 2 * Arrays.stream(halfWidths).map(half -> 2 * half + 1).sum() - (2 * reach + 1);
    columnOffsets = new int[size];
    rowOffsets = new int[size];
    int i = 0;
    for (int row = -reach; row <= reach; row++) {
      for (int column = -halfWidth(row); column <= halfWidth(row); column++) {
        columnOffsets[i] = column;
        rowOffsets[i++] = row;
      }
    }
  }

  public static Disc ofCells(double radiusCells) {
    if (!(radiusCells >= 0)) {
      throw new IllegalArgumentException("not a radius: " + radiusCells);
    }
    return new Disc(radiusCells);
  }

  public static Disc ofKm(double radiusKm, Grid grid) {
    return ofCells(radiusKm / grid.cellSizeKm());
  }

  /** The {@link #halfWidth} at each row offset from 0 outwards, without listing the cells. */
  public static int[] halfWidths(double radiusCells) {
    double radius = radiusCells * SLACK;
    int[] widths = new int[(int) radius + 1];
    Arrays.setAll(widths, row -> (int) Math.sqrt(radius * radius - (double) row * row));
    return widths;
  }

  /** The number of cells. */
  public int size() {
    return columnOffsets.length;
  }

  public int columnOffset(int index) {
    return columnOffsets[index];
  }

  public int rowOffset(int index) {
    return rowOffsets[index];
  }

  /** The greatest offset in any direction. */
  public int reach() {
    return halfWidths.length - 1;
  }

  /** The greatest column offset in a row, for sums that go a row at a time. */
  public int halfWidth(int rowOffset) {
    return halfWidths[Math.abs(rowOffset)];
  }

  /** Visits the disc's cells around {@code centre}, leaving out those off the grid. */
  public void forEach(Grid grid, int centre, IntConsumer visit) {
    int centreColumn = grid.column(centre);
    int centreRow = grid.row(centre);
    int lastRow = Math.min(grid.rows() - 1, centreRow + reach());
    for (int row = Math.max(0, centreRow - reach()); row <= lastRow; row++) {
      int half = halfWidth(row - centreRow);
      int last = grid.cell(Math.min(grid.columns() - 1, centreColumn + half), row);
      for (int cell = grid.cell(Math.max(0, centreColumn - half), row); cell <= last; cell++) {
        visit.accept(cell);
      }
    }
  }
}
