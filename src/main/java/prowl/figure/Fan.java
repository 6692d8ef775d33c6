package prowl.figure;

import java.util.Arrays;
import java.util.List;
import prowl.statistics.Percentiles;
import prowl.support.Internal;

/** How far runs spread around a line: the {@link #PERCENTS} of their values at each x. */
@Internal
public final class Fan {
  public static final List<Integer> PERCENTS = List.of(5, 25, 50, 75, 95);

  private final double[][] percentiles;
  private final long runs;

  /**
   * Takes the values at each x, which it sorts. NaN is left out.
   *
   * @param valuesByX for each x, a value from each run
   */
  public Fan(double[][] valuesByX) {
    runs = valuesByX.length == 0 ? 0 : valuesByX[0].length;
    percentiles = new double[PERCENTS.size()][valuesByX.length];
    for (int x = 0; x < valuesByX.length; x++) {
      Arrays.sort(valuesByX[x]);
      for (int i = 0; i < percentiles.length; i++) {
        percentiles[i][x] = Percentiles.ofSorted(valuesByX[x], PERCENTS.get(i));
      }
    }
  }

  private Fan(double[][] percentiles, long runs) {
    this.percentiles = percentiles;
    this.runs = runs;
  }

  Fan at(int[] places) {
    return new Fan(
        Arrays.stream(percentiles).map(line -> Series.at(line, places)).toArray(double[][]::new),
        runs);
  }

  /** One of the {@link #PERCENTS} at each x. */
  public double[] percentile(int percent) {
    return percentiles[PERCENTS.indexOf(percent)].clone();
  }

  /** How many runs it is made from. */
  public long runs() {
    return runs;
  }
}
