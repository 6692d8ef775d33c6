package prowl.features;

import java.io.Serializable;
import prowl.engine.Feature;
import prowl.engine.Simulation;
import prowl.life.Capability;
import prowl.parameters.Parameter;
import prowl.scenario.Occupied;
import prowl.support.Inputs;

/** Counts, cell by cell, what a batch's maps across runs are made from. */
public final class MapFeature extends Feature<MapFeature.Keys, Serializable> {
  /** The one key, {@code record_maps}. */
  public record Keys(
      @Parameter(
              value = "true",
              help = "Map occupancy, passages and road deaths across all runs, for up to 16 points")
          boolean recordMaps)
      implements Serializable {}

  public MapFeature() {
    super(Keys.class, Capability.PLACES);
  }

  @Override
  public boolean isOn(Keys keys) {
    return keys.recordMaps();
  }

  @Override
  public Serializable start(Keys keys, Simulation<?> run, Inputs inputs) {
    // A run that gives no maps gets no listener.
    return run instanceof Occupied && run.output().hasMaps() ? new MapRecorder(run) : keys;
  }
}
