package prowl.figure;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import prowl.landscape.Polygons;

/**
 * A point, line or polygon of a {@link Scene}.
 *
 * @param geometry what is drawn
 * @param subject what the Console inspects on a click; its facts are the attributes in GeoJSON
 * @param location what GeoJSON gets: the geometry, unless the mark is {@link #drawnAt drawn aside}
 */
public record Mark(Geometry geometry, Style style, @Nullable Described subject, Geometry location) {

  public Mark(Geometry geometry, Style style, @Nullable Described subject) {
    this(geometry, style, subject, geometry);
  }

  public Mark(Geometry geometry, Style style) {
    this(geometry, style, null);
  }

  public static Mark at(Coordinate position, Style style, @Nullable Described subject) {
    return new Mark(Polygons.FACTORY.createPoint(position.copy()), style, subject);
  }

  /** The same mark, moved so that it hides no other. It is still exported where it is. */
  public Mark drawnAt(Coordinate aside) {
    return new Mark(Polygons.FACTORY.createPoint(aside.copy()), style, subject, location);
  }
}
