package prowl.figure;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * A point, line or polygon of a {@link Scene}.
 *
 * @param subject what the Console inspects on a click; its facts are the attributes in GeoJSON
 */
public record Mark(Geometry geometry, Style style, @Nullable Described subject) {
  private static final GeometryFactory GEOMETRIES = new GeometryFactory();

  public Mark(Geometry geometry, Style style) {
    this(geometry, style, null);
  }

  public static Mark at(Coordinate position, Style style, @Nullable Described subject) {
    return new Mark(GEOMETRIES.createPoint(position.copy()), style, subject);
  }
}
