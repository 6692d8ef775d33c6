package prowl.statistics;

import org.locationtech.jts.geom.Coordinate;
import prowl.landscape.Grid;
import prowl.landscape.Raster;

/** Smooths points into a map of their density. */
public final class KernelDensity {
  private KernelDensity() {}

  /**
   * Points per km² at each cell's centre, by the quartic kernel 3 (1 - d² / r²)² / (π r²). Each
   * point adds 1 to the map's integral. Nothing is corrected at an edge, so the part that falls off
   * the grid, or on cells that the caller masks, is lost.
   *
   * @param grid in metres, with cells well under the radius
   */
  public static Raster quartic(Grid grid, Iterable<Coordinate> points, double radiusM) {
    if (!(radiusM > 0)) {
      throw new IllegalArgumentException("not a radius: " + radiusM);
    }
    double squaredRadius = radiusM * radiusM;
    double peakPerKm2 = 3e6 / (Math.PI * squaredRadius);
    double[] density = new double[grid.cells()];
    for (Coordinate point : points) {
      int lastRow = Math.min(grid.rows() - 1, grid.rowAt(point.y - radiusM));
      int west = Math.max(0, grid.columnAt(point.x - radiusM));
      int east = Math.min(grid.columns() - 1, grid.columnAt(point.x + radiusM));
      for (int row = Math.max(0, grid.rowAt(point.y + radiusM)); row <= lastRow; row++) {
        double dy = grid.centreY(row) - point.y;
        for (int column = west; column <= east; column++) {
          double dx = grid.centreX(column) - point.x;
          double nearness = Math.max(0, 1 - (dx * dx + dy * dy) / squaredRadius);
          density[grid.cell(column, row)] += peakPerKm2 * nearness * nearness;
        }
      }
    }
    return Raster.wrap(grid, density);
  }
}
