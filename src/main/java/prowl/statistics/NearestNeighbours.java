package prowl.statistics;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import prowl.landscape.VectorField;

/**
 * Clark and Evans's nearest-neighbour analysis of points in an area, in the points' own unit of
 * length. It has no edge correction, so random points in a small area give a ratio a little over 1.
 * Every distance is NaN for fewer than two points.
 *
 * @param observed the mean distance from a point to the nearest other
 */
public record NearestNeighbours(int points, double area, double observed) implements Serializable {

  public static NearestNeighbours of(List<Coordinate> points, double area) {
    if (points.size() < 2) {
      return new NearestNeighbours(points.size(), area, Double.NaN);
    }
    Envelope extent = new Envelope();
    points.forEach(extent::expandToInclude);
    VectorField<Integer> field = new VectorField<>(extent);
    points.forEach(point -> field.add(field.size(), point.x, point.y));
    double sum = 0;
    for (VectorField.Spot<Integer> spot : field.spots()) {
      var nearest =
          field.nearest(
              spot.x(), spot.y(), Double.POSITIVE_INFINITY, other -> !other.equals(spot.item()));
      sum += Objects.requireNonNull(nearest).distanceTo(spot.x(), spot.y());
    }
    return new NearestNeighbours(points.size(), area, sum / points.size());
  }

  /** The mean distance to expect of as many points scattered at random. */
  public double random() {
    return points < 2 ? Double.NaN : 0.5 * Math.sqrt(area / points);
  }

  /** The distance between as many points on a triangular lattice, the widest spacing there is. */
  public double dispersed() {
    return random() * Math.sqrt(8 / Math.sqrt(3));
  }

  /** 0 if all the points coincide, 1 if they are random, and 2.15 on a triangular lattice. */
  public double ratio() {
    return observed / random();
  }
}
