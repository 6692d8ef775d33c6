package prowl.console;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Where the ground lies on the screen, with north up and the same scale both ways.
 *
 * @param scale pixels to a unit of the ground
 */
record Placement(double scale, double groundX, double groundY, double screenX, double screenY) {
  /** The extent as large as fits, in the middle of the frame. */
  static Placement of(Envelope extent, Rectangle2D frame) {
    if (extent.isNull()) {
      return new Placement(1, 0, 0, frame.getCenterX(), frame.getCenterY());
    }
    double scale =
        Math.min(frame.getWidth() / extent.getWidth(), frame.getHeight() / extent.getHeight());
    return new Placement(
        Double.isFinite(scale) && scale > 0 ? scale : 1,
        extent.centre().x,
        extent.centre().y,
        frame.getCenterX(),
        frame.getCenterY());
  }

  double x(double east) {
    return screenX + (east - groundX) * scale;
  }

  double y(double north) {
    return screenY - (north - groundY) * scale;
  }

  /** The ground under a part of the screen, and so many pixels around it. */
  Envelope ground(Rectangle2D screen, double marginPx) {
    return new Envelope(
        groundX + (screen.getMinX() - marginPx - screenX) / scale,
        groundX + (screen.getMaxX() + marginPx - screenX) / scale,
        groundY - (screen.getMaxY() + marginPx - screenY) / scale,
        groundY - (screen.getMinY() - marginPx - screenY) / scale);
  }

  Shape shape(Geometry geometry) {
    return new ShapeWriter((place, pixel) -> pixel.setLocation(x(place.x), y(place.y)))
        .toShape(geometry);
  }
}
