package prowl.ecology;

import ec.util.MersenneTwisterFast;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import prowl.landscape.Disc;
import prowl.landscape.Grid;

/**
 * Moves to a cell within reach. A reach is a {@link Disc}, such as {@code Disc.ofKm(3, grid)}: make
 * it once and keep it.
 */
public final class Dispersal {
  /** The answer when no cell will do. */
  public static final int NOWHERE = Grid.OUTSIDE;

  /** Random tries before the suitable cells are listed instead. */
  private static final int DARTS = 24;

  private Dispersal() {}

  /** Any suitable cell within reach of {@code from}, with equal chances, or {@link #NOWHERE}. */
  public static int anySite(
      Grid grid, int from, Disc reach, IntPredicate suitable, MersenneTwisterFast random) {
    int fromColumn = grid.column(from);
    int fromRow = grid.row(from);
    for (int dart = 0; dart < DARTS; dart++) {
      int offset = random.nextInt(reach.size());
      int column = fromColumn + reach.columnOffset(offset);
      int row = fromRow + reach.rowOffset(offset);
      if (grid.contains(column, row) && suitable.test(grid.cell(column, row))) {
        return grid.cell(column, row);
      }
    }
    int[] sites = within(grid, from, reach).filter(suitable).toArray();
    return sites.length == 0 ? NOWHERE : sites[random.nextInt(sites.length)];
  }

  /**
   * The cell within reach with the highest score, or {@link #NOWHERE}. Ties fall at random, and a
   * score of NaN rules a cell out. It asks about every cell within reach.
   */
  public static int bestSite(
      Grid grid, int from, Disc reach, IntToDoubleFunction score, MersenneTwisterFast random) {
    Iterable<Integer> cells = within(grid, from, reach).boxed().toList();
    Integer best = Choice.highest(cells, score::applyAsDouble, random);
    return best == null ? NOWHERE : best;
  }

  /** The distance between the centres of two cells. */
  public static double distanceKm(Grid grid, int from, int to) {
    double columns = grid.column(from) - grid.column(to);
    double rows = grid.row(from) - grid.row(to);
    return Math.sqrt(columns * columns + rows * rows) * grid.cellSizeKm();
  }

  private static IntStream within(Grid grid, int from, Disc reach) {
    IntStream.Builder cells = IntStream.builder();
    reach.forEach(grid, from, cells);
    return cells.build();
  }
}
