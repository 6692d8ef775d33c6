package prowl.landscape;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import prowl.support.Internal;
import sim.field.grid.DoubleGrid2D;
import sim.field.grid.IntGrid2D;

/** A number for each cell of a {@link Grid}, with NaN for no data. Immutable. */
public final class Raster implements GisLayer {
  private static final long serialVersionUID = 1;

  private final Grid grid;
  private final double[] values;

  private Raster(Grid grid, double[] values) {
    if (values.length != grid.cells()) {
      throw new IllegalArgumentException(values.length + " values for " + grid.cells() + " cells");
    }
    this.grid = grid;
    this.values = values;
  }

  /** Takes over {@code values}, row by row from the north; the caller must not change them. */
  public static Raster wrap(Grid grid, double[] values) {
    return new Raster(grid, values);
  }

  /** Asks {@code valueOfCell} about each cell number in turn. */
  public static Raster of(Grid grid, IntToDoubleFunction valueOfCell) {
    Limits.checkCells(grid.columns(), grid.rows());
    double[] values = new double[grid.cells()];
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] = valueOfCell.applyAsDouble(cell);
    }
    return new Raster(grid, values);
  }

  public Grid grid() {
    return grid;
  }

  public double get(int cell) {
    return values[cell];
  }

  /** The value at a column and row; NaN off the grid. */
  public double get(int column, int row) {
    return grid.contains(column, row) ? values[grid.cell(column, row)] : Double.NaN;
  }

  /** The value at a point; NaN off the grid. */
  public double at(double x, double y) {
    int cell = grid.cellAt(x, y);
    return cell == Grid.OUTSIDE ? Double.NaN : values[cell];
  }

  public boolean hasData(int cell) {
    return !Double.isNaN(values[cell]);
  }

  /** The numbers of the cells that have data, in order. */
  public int[] dataCells() {
    return IntStream.range(0, values.length).filter(this::hasData).toArray();
  }

  /** Count, least, greatest, sum and mean of the cells that have data. */
  public DoubleSummaryStatistics statistics() {
    DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
    for (double value : values) {
      if (!Double.isNaN(value)) {
        statistics.accept(value);
      }
    }
    return statistics;
  }

  /** Applies {@code change} to each cell that has data. */
  public Raster map(DoubleUnaryOperator change) {
    return of(grid, cell -> hasData(cell) ? change.applyAsDouble(values[cell]) : Double.NaN);
  }

  /** The same raster with no data outside {@code cells}. */
  public Raster within(BitSet cells) {
    return of(grid, cell -> cells.get(cell) ? values[cell] : Double.NaN);
  }

  /** For drawing: the middle cell of each square of so many cells a side, as one large cell. */
  @Internal
  public Raster thinned(int block) {
    if (block == 1) {
      return this;
    }
    Grid coarse =
        new Grid(
            (grid.columns() + block - 1) / block,
            (grid.rows() + block - 1) / block,
            grid.westX(),
            grid.northY(),
            grid.cellWidth() * block,
            grid.cellHeight() * block,
            grid.crs());
    return of(
        coarse,
        cell ->
            get(
                Math.min(grid.columns() - 1, coarse.column(cell) * block + block / 2),
                Math.min(grid.rows() - 1, coarse.row(cell) * block + block / 2)));
  }

  /** A copy of the values, by cell number. */
  public double[] toArray() {
    return values.clone();
  }

  /** A copy as MASON's field, where x is the column and y the row. */
  public DoubleGrid2D toDoubleGrid2D(double noData) {
    DoubleGrid2D copy = new DoubleGrid2D(grid.columns(), grid.rows());
    for (int cell = 0; cell < values.length; cell++) {
      copy.field[grid.column(cell)][grid.row(cell)] = hasData(cell) ? values[cell] : noData;
    }
    return copy;
  }

  /** A copy as MASON's field, each value rounded to the nearest whole number. */
  public IntGrid2D toIntGrid2D(int noData) {
    IntGrid2D copy = new IntGrid2D(grid.columns(), grid.rows());
    for (int cell = 0; cell < values.length; cell++) {
      copy.field[grid.column(cell)][grid.row(cell)] =
          hasData(cell) ? Math.toIntExact(Math.round(values[cell])) : noData;
    }
    return copy;
  }

  @Override
  public @Nullable Crs crs() {
    return grid.crs();
  }

  @Override
  public Envelope extent() {
    return grid.extent();
  }

  @Override
  public Raster withCrs(@Nullable Crs crs) {
    return new Raster(grid.withCrs(crs), values);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Raster raster
        && grid.equals(raster.grid)
        && Arrays.equals(values, raster.values);
  }

  @Override
  public int hashCode() {
    return grid.hashCode();
  }

  @Override
  public String toString() {
    return "Raster on " + grid;
  }
}
