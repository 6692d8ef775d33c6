package prowl.engine;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import prowl.life.Capability;
import prowl.life.Individual;
import prowl.life.LifeListener;
import prowl.scenario.Event;
import prowl.support.Inputs;
import prowl.support.Internal;

/**
 * Something that every suitable model gets without being edited, such as genetics. List the class
 * in {@code META-INF/services/prowl.engine.Feature}; features start, and listen, in the order of
 * that file. If a model has a key or a measure of the same name, the model's own is used.
 *
 * @param <K> a serializable record of its keys; a nested record gives {@code genetics.enabled}
 * @param <R> its state in one run, which a checkpoint saves
 */
@Internal
public abstract class Feature<K extends Record, R extends Serializable> {
  /** A column of {@code animals.csv}, read as each animal enters the population. */
  public record AnimalColumn<R>(String name, ToDoubleBiFunction<R, Individual> reader) {}

  private final Class<K> keyType;
  private final Set<Capability> needs;

  /** A model that lacks any of the needs does not list the feature's keys, and refuses them. */
  protected Feature(Class<K> keyType, Capability... needs) {
    this.keyType = keyType;
    this.needs = Set.of(needs);
  }

  final Class<K> keyType() {
    return keyType;
  }

  final Set<Capability> needs() {
    return needs;
  }

  public abstract boolean isOn(K keys);

  /** Whether the model's own parameters or the events turn it on, whatever its keys say. */
  public boolean isImpliedBy(Record parameters, List<Event> events) {
    return false;
  }

  /**
   * Refuses values that this model cannot honour, as by {@link Features#require}. It is called only
   * if the feature is on.
   */
  public void check(K keys, Model<?, ?> model) {}

  /**
   * Makes the state of a run, just before its founders are placed. A state that is a {@link
   * LifeListener} is added to the run's log. This is also called for each point before a batch
   * begins, so bad files are refused early: read them through {@link Inputs#shared}.
   */
  public abstract R start(K keys, Simulation<?> run, Inputs inputs);

  /** Columns of the result files, when it is on. They follow the model's. */
  public List<Measure<R>> measures() {
    return List.of();
  }

  /** The same, for a feature whose columns depend on which others are on in the batch. */
  public List<Measure<R>> measures(Features batch) {
    return measures();
  }

  /** Charts for the Console and the report, when it is on. */
  public List<TimeChart> charts() {
    return List.of();
  }

  public List<AnimalColumn<R>> animalColumns() {
    return List.of();
  }

  /** Lists those of its keys that have no effect under some settings, as when it is off. */
  public void listUnusedKeys(UnusedKeys keys) {}
}
