package prowl.scenario;

import org.jspecify.annotations.Nullable;
import prowl.landscape.Region;

/** A simulation that takes {@code habitat} events with a {@code scale}. */
public interface ScalableHabitat {
  /**
   * Multiplies the prey that there is now. A gradual event calls this at each of its steps. Runs
   * share their landscape, so the simulation changes a copy of its own.
   *
   * @param area null for everywhere
   */
  void scaleHabitat(double factor, @Nullable Region area);
}
