package prowl.scenario;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** What events need to know of an animal. */
public interface Animal extends Serializable {
  boolean isAlive();

  /** The one class that it is in now, of those that {@link Removable#classes} lists. */
  String className();

  /** Where it is, in the map's coordinates; null if it has no place. */
  default @Nullable Coordinate position() {
    return null;
  }
}
