package prowl.landscape;

import ec.util.MersenneTwisterFast;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;

/**
 * Synthetic maps, the same on every machine for the same generator. The first four are the test
 * landscapes of Carter et al. (2015), section 2.8.
 */
public final class Generators {
  /** A Gaussian kernel is cut off at this many standard deviations. */
  private static final int KERNEL_SIGMAS = 4;

  private Generators() {}

  public static Raster uniform(Grid grid, double value) {
    return Raster.of(grid, cell -> value);
  }

  /** Each cell drawn uniformly between two values. */
  public static Raster random(Grid grid, double least, double most, MersenneTwisterFast random) {
    return Raster.of(grid, cell -> least + (most - least) * random.nextDouble());
  }

  /** A {@link #random} map in which each cell takes the mean of the 3 x 3 window around it. */
  public static Raster smoothedRandom(
      Grid grid, double least, double most, MersenneTwisterFast random) {
    return smooth(random(grid, least, most, random), new double[] {1, 1});
  }

  /** Rises evenly from the first column to the last. */
  public static Raster gradient(Grid grid, double west, double east) {
    double steps = grid.columns() - 1;
    return Raster.of(
        grid, cell -> west + (east - west) * (steps == 0 ? 0.5 : grid.column(cell) / steps));
  }

  /** A standard normal value for each cell, blurred: patches about {@code sigmaKm} in radius. */
  public static Raster blurredNoise(Grid grid, double sigmaKm, MersenneTwisterFast random) {
    return blurred(Raster.of(grid, cell -> random.nextGaussian()), sigmaKm);
  }

  /** A Gaussian blur. Cells with no data, like those off the grid, have no weight and stay so. */
  public static Raster blurred(Raster raster, double sigmaKm) {
    Grid grid = raster.grid();
    double sigma = sigmaKm / grid.cellSizeKm();
    int reach = (int) Math.min(Math.ceil(KERNEL_SIGMAS * sigma), grid.columns() + grid.rows());
    double[] kernel = new double[reach + 1];
    Arrays.setAll(kernel, i -> i == 0 ? 1 : StrictMath.exp(-0.5 * (i / sigma) * (i / sigma)));
    return smooth(raster, kernel);
  }

  /** Rescales the cells that have data to mean 0 and standard deviation 1; all 0 if all equal. */
  public static Raster standardised(Raster raster) {
    DoubleSummaryStatistics values = raster.statistics();
    double mean = values.getAverage();
    double sd = Math.sqrt(raster.map(v -> (v - mean) * (v - mean)).statistics().getAverage());
    return raster.map(value -> values.getMax() > values.getMin() ? (value - mean) / sd : 0);
  }

  /**
   * The exact distance from each cell's centre to that of the nearest of {@code targets}; infinite
   * if there are none. The time grows in step with the number of cells.
   */
  public static Raster distanceKm(Grid grid, BitSet targets) {
    double[] squared = DistanceTransform.squaredCells(grid, targets);
    return Raster.of(grid, cell -> Math.sqrt(squared[cell]) * grid.cellSizeKm());
  }

  /** A weighted moving mean; {@code kernel} holds the weight at each offset from 0 outwards. */
  private static Raster smooth(Raster raster, double[] kernel) {
    Grid grid = raster.grid();
    Raster sums = convolve(Raster.of(grid, c -> raster.hasData(c) ? raster.get(c) : 0), kernel);
    Raster weights = convolve(Raster.of(grid, c -> raster.hasData(c) ? 1 : 0), kernel);
    return Raster.of(grid, c -> raster.hasData(c) ? sums.get(c) / weights.get(c) : Double.NaN);
  }

  private static Raster convolve(Raster raster, double[] kernel) {
    Grid grid = raster.grid();
    Raster across =
        Raster.of(grid, c -> weighted(raster, kernel, c, 1, grid.column(c), grid.columns()));
    return Raster.of(
        grid, c -> weighted(across, kernel, c, grid.columns(), grid.row(c), grid.rows()));
  }

  private static double weighted(
      Raster raster, double[] kernel, int cell, int stride, int position, int length) {
    double sum = 0;
    int last = Math.min(kernel.length - 1, length - 1 - position);
    for (int offset = -Math.min(kernel.length - 1, position); offset <= last; offset++) {
      sum += kernel[Math.abs(offset)] * raster.get(cell + offset * stride);
    }
    return sum;
  }
}
