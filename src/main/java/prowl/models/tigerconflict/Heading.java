package prowl.models.tigerconflict;

import ec.util.MersenneTwisterFast;
import java.io.Serializable;

/** A direction, as a step of length 1. */
record Heading(double east, double north) implements Serializable {

  static Heading any(MersenneTwisterFast random) {
    return new Heading(1, 0).turned(360 * random.nextDouble());
  }

  /** The direction of an offset; this one still, if the offset has no length. */
  Heading along(double offsetEast, double offsetNorth) {
    double length = Math.sqrt(offsetEast * offsetEast + offsetNorth * offsetNorth);
    return length == 0 ? this : new Heading(offsetEast / length, offsetNorth / length);
  }

  Heading turned(double degreesLeft) {
    double cos = StrictMath.cos(Math.toRadians(degreesLeft));
    double sin = StrictMath.sin(Math.toRadians(degreesLeft));
    return new Heading(east * cos - north * sin, east * sin + north * cos);
  }
}
