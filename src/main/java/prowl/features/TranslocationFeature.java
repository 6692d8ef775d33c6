package prowl.features;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import prowl.engine.Feature;
import prowl.engine.Measure;
import prowl.engine.Simulation;
import prowl.life.Capability;
import prowl.life.Individual;
import prowl.life.LifeListener;
import prowl.scenario.Event;
import prowl.support.Inputs;

/** Adds the measure {@code translocated} to a batch that has a {@code translocate} event. */
public final class TranslocationFeature
    extends Feature<TranslocationFeature.NoKeys, TranslocationFeature.Count> {
  /** The event turns it on. */
  public record NoKeys() implements Serializable {}

  /** The animals moved so far. */
  public static final class Count implements LifeListener {
    private long animals;

    @Override
    public void translocated(Individual animal, @Nullable Coordinate from) {
      animals++;
    }
  }

  public TranslocationFeature() {
    super(NoKeys.class, Capability.INDIVIDUALS);
  }

  @Override
  public boolean isOn(NoKeys keys) {
    return false;
  }

  @Override
  public boolean isImpliedBy(Record parameters, List<Event> events) {
    return events.stream().anyMatch(event -> event.kind() == Event.Kind.TRANSLOCATE);
  }

  @Override
  public Count start(NoKeys keys, Simulation<?> run, Inputs inputs) {
    return new Count();
  }

  @Override
  public List<Measure<Count>> measures() {
    return List.of(
        Measure.last("translocated", "animals", "Moved by translocate events", n -> n.animals));
  }
}
