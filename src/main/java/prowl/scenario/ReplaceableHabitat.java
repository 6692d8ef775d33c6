package prowl.scenario;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import prowl.landscape.Region;
import prowl.support.InputFile;

/** A simulation that takes {@code habitat} events with a replacement {@code layer}. */
public interface ReplaceableHabitat<L extends Serializable> {
  /** Reads the replacement and fits it to the map, before the run starts. */
  L readHabitat(InputFile file);

  /**
   * Moves the habitat towards the layer. Runs share their landscape, so the simulation changes a
   * copy of its own.
   *
   * @param share of the difference that is left: a quantity moves that far, and a class changes
   *     with that chance. It is 1 at an event's last step
   * @param area null for everywhere
   */
  void replaceHabitat(L layer, double share, @Nullable Region area);
}
