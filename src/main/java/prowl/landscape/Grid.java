package prowl.landscape;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import prowl.support.BadInput;
import prowl.support.Numbers;

/**
 * Where a raster's cells lie. Row 0 is in the north and column 0 in the west, as in MASON's
 * displays. A cell's number is {@code row * columns + column}.
 *
 * <p>A grid from the loader has square cells and coordinates in metres. A grid as a file gives it
 * is in that file's units, and the methods that speak of metres do not apply to it.
 *
 * @param westX the outer edge of column 0
 * @param northY the outer edge of row 0
 * @param crs the coordinate system, or null if it is unknown
 */
public record Grid(
    int columns,
    int rows,
    double westX,
    double northY,
    double cellWidth,
    double cellHeight,
    @Nullable Crs crs)
    implements Serializable {
  /** What {@link #cellAt} gives for a point off the grid. */
  public static final int OUTSIDE = -1;

  public Grid {
    if (columns < 1 || rows < 1) {
      throw new BadInput("a grid of " + columns + " x " + rows + " cells is empty");
    }
    Limits.checkCellCount(columns, rows);
    if (!(cellWidth > 0 && cellHeight > 0)) {
      throw new BadInput(
          "the cell size must be above 0, but is "
              + Numbers.exact(cellWidth)
              + " x "
              + Numbers.exact(cellHeight));
    }
    BadInput.unless(
        Double.isFinite(westX + columns * cellWidth) && Double.isFinite(northY - rows * cellHeight),
        "the grid's corner and cell size must be finite numbers");
  }

  /** A grid for an invented map: square cells, no projection, its south-west corner at 0, 0. */
  public static Grid of(int columns, int rows, double cellSizeM) {
    return new Grid(columns, rows, 0, rows * cellSizeM, cellSizeM, cellSizeM, null);
  }

  public int cells() {
    return columns * rows;
  }

  public int cell(int column, int row) {
    return row * columns + column;
  }

  public int column(int cell) {
    return cell % columns;
  }

  public int row(int cell) {
    return cell / columns;
  }

  public boolean contains(int column, int row) {
    return column >= 0 && column < columns && row >= 0 && row < rows;
  }

  public double eastX() {
    return westX + columns * cellWidth;
  }

  public double southY() {
    return northY - rows * cellHeight;
  }

  public double centreX(int column) {
    return westX + (column + 0.5) * cellWidth;
  }

  public double centreY(int row) {
    return northY - (row + 0.5) * cellHeight;
  }

  public Coordinate centre(int cell) {
    return new Coordinate(centreX(column(cell)), centreY(row(cell)));
  }

  /** The column that holds {@code x}, which may be off the grid. */
  public int columnAt(double x) {
    return (int) Math.floor((x - westX) / cellWidth);
  }

  /** The row that holds {@code y}, which may be off the grid. */
  public int rowAt(double y) {
    return (int) Math.floor((northY - y) / cellHeight);
  }

  /** The cell that holds a point, or {@link #OUTSIDE}. */
  public int cellAt(double x, double y) {
    int column = columnAt(x);
    int row = rowAt(y);
    return contains(column, row) && !Double.isNaN(x + y) ? cell(column, row) : OUTSIDE;
  }

  public Envelope extent() {
    return new Envelope(westX, eastX(), southY(), northY);
  }

  public double cellSizeKm() {
    return cellWidth / 1000;
  }

  public double cellAreaKm2() {
    return cellWidth * cellHeight / 1e6;
  }

  /** The same cells, declared to be in {@code other}. */
  public Grid withCrs(@Nullable Crs other) {
    return new Grid(columns, rows, westX, northY, cellWidth, cellHeight, other);
  }
}
