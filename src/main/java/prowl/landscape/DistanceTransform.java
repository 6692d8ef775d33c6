package prowl.landscape;

import java.util.Arrays;
import java.util.BitSet;

/** Exact Euclidean distances: first along columns, then the lowest parabola along each row. */
final class DistanceTransform {
  private DistanceTransform() {}

  /** For each cell, the squared distance in cells to the nearest target. */
  static double[] squaredCells(Grid grid, BitSet targets) {
    int columns = grid.columns();
    double[] distance = new double[grid.cells()];
    for (int cell = 0; cell < distance.length; cell++) {
      double above = cell < columns ? Double.POSITIVE_INFINITY : distance[cell - columns];
      distance[cell] = targets.get(cell) ? 0 : above + 1;
    }
    for (int cell = distance.length - columns - 1; cell >= 0; cell--) {
      distance[cell] = Math.min(distance[cell], distance[cell + columns] + 1);
    }
    for (int start = 0; start < distance.length; start += columns) {
      sweep(Arrays.copyOfRange(distance, start, start + columns), distance, start);
    }
    return distance;
  }

  private static void sweep(double[] vertical, double[] squared, int start) {
    int[] nearest = new int[vertical.length];
    double[] nearestFrom = new double[vertical.length];
    int count = 0;
    for (int column = 0; column < vertical.length; column++) {
      if (Double.isInfinite(vertical[column])) {
        continue;
      }
      while (count > 0
          && takesOver(vertical, nearest[count - 1], column) <= nearestFrom[count - 1]) {
        count--;
      }
      nearestFrom[count] =
          count == 0 ? Double.NEGATIVE_INFINITY : takesOver(vertical, nearest[count - 1], column);
      nearest[count++] = column;
    }
    int i = 0;
    for (int column = 0; column < vertical.length; column++) {
      while (i + 1 < count && nearestFrom[i + 1] <= column) {
        i++;
      }
      double across = column - nearest[i];
      squared[start + column] = across * across + vertical[nearest[i]] * vertical[nearest[i]];
    }
  }

  /** Where along the row the target of column {@code b} becomes nearer than that of {@code a}. */
  private static double takesOver(double[] vertical, int a, int b) {
    double gap = vertical[b] * vertical[b] - vertical[a] * vertical[a];
    return (gap / (b - a) + a + b) / 2;
  }
}
