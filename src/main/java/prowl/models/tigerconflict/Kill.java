package prowl.models.tigerconflict;

import java.io.Serializable;
import org.locationtech.jts.geom.Coordinate;
import prowl.figure.Described;
import prowl.figure.Facts;

/** A carcass: what was killed, where, when and by whom. */
record Kill(
    double x, double y, boolean livestock, boolean poisoned, int step, double day, String tiger)
    implements Serializable, Described {

  Coordinate place() {
    return new Coordinate(x, y);
  }

  @Override
  public Facts facts() {
    return new Facts()
        .with("prey", livestock ? "livestock" : "wild")
        .with("poisoned", poisoned)
        .with("day", day)
        .with("tiger", tiger);
  }
}
