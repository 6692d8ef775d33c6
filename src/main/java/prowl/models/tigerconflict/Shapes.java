package prowl.models.tigerconflict;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import prowl.landscape.Polygons;

/** Polygon arithmetic in metres. Each result is polygons alone, and may be empty. */
final class Shapes {
  /** Chords to a quarter circle: enough that a rounded corner's area is within 0.05%. */
  private static final int CHORDS = 32;

  private Shapes() {}

  static Geometry union(List<Geometry> shapes) {
    return shapes.isEmpty()
        ? Polygons.FACTORY.createPolygon()
        : polygonsOf(OverlayNGRobust.union(shapes));
  }

  static Geometry common(Geometry shape, Geometry other) {
    return polygonsOf(OverlayNGRobust.overlay(shape, other, OverlayNG.INTERSECTION));
  }

  static Geometry without(Geometry shape, Geometry other) {
    return polygonsOf(OverlayNGRobust.overlay(shape, other, OverlayNG.DIFFERENCE));
  }

  /** A negative distance shrinks the shape. */
  static Geometry grown(Geometry shape, double km) {
    return polygonsOf(shape.buffer(km * Forest.M_PER_KM, CHORDS));
  }

  static double areaKm2(Geometry shape) {
    return shape.getArea() / (Forest.M_PER_KM * Forest.M_PER_KM);
  }

  private static Geometry polygonsOf(Geometry shape) {
    List<Geometry> polygons = new ArrayList<>();
    for (int i = 0; i < shape.getNumGeometries(); i++) {
      if (shape.getGeometryN(i).getArea() > 0) {
        polygons.add(shape.getGeometryN(i));
      }
    }
    return polygons.isEmpty()
        ? Polygons.FACTORY.createPolygon()
        : Polygons.FACTORY.buildGeometry(polygons);
  }
}
