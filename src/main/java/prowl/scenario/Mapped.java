package prowl.scenario;

import prowl.landscape.Region;
import prowl.support.InputFile;

/** A simulation with a map, on which an event can be kept to an {@code area}. */
public interface Mapped {
  /**
   * Reads a file's polygons into the map's coordinates, before the run starts.
   *
   * @throws prowl.support.BadInput if they miss the map
   */
  Region readArea(InputFile file);
}
