package prowl.features;

import java.io.Serializable;
import prowl.engine.Feature;
import prowl.engine.Simulation;
import prowl.life.Capability;
import prowl.life.LifeListener;
import prowl.parameters.Parameter;
import prowl.support.Inputs;

/** The key {@code record_animals}, which writes {@code animals.csv}. */
public final class AnimalsFeature extends Feature<AnimalsFeature.Keys, LifeListener> {
  public static final String TABLE = "animals.csv";

  /** Its one key. */
  public record Keys(
      @Parameter(
              value = "false",
              help =
                  "Write animals.csv, with a row for each animal that ever lived, and report deaths by cause")
          boolean recordAnimals)
      implements Serializable {}

  public AnimalsFeature() {
    super(Keys.class, Capability.INDIVIDUALS);
  }

  @Override
  public boolean isOn(Keys keys) {
    return keys.recordAnimals();
  }

  @Override
  public LifeListener start(Keys keys, Simulation<?> run, Inputs inputs) {
    return new LifeHistories(run);
  }
}
