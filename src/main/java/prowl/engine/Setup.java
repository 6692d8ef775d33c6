package prowl.engine;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import prowl.parameters.Key;
import prowl.parameters.Schema;
import prowl.parameters.Setting;
import prowl.parameters.ValueType;
import prowl.parameters.Values;
import prowl.scenario.Event;
import prowl.scenario.Scenario;
import prowl.support.BadInput;
import prowl.support.Inputs;
import prowl.support.Internal;

/**
 * A model with a value for every key, and its events: all that a run needs but a seed. It is
 * immutable, and its values have been checked.
 *
 * <pre>{@code
 * Outcome outcome = Setup.of(new TigerModel()).with("months=240").run(new Inputs(), 1);
 * }</pre>
 *
 * <p>A field of an event has a key like any other: {@code event.1.share}, or {@code
 * event.poaching.share} if the event is named "poaching".
 */
public final class Setup<P extends Record> implements Serializable {
  private static final long serialVersionUID = 1;

  private final String modelId;
  private final P parameters;
  private final Recording recording;
  private final Features features;
  private final List<Event> events;
  private final Uncertainty uncertainty;
  private transient @Nullable SharedKeys sharedKeys;
  private transient @Nullable Model<P, ?> model;
  private transient @Nullable List<Measure<?>> measures;

  Setup(
      Model<P, ?> model,
      SharedKeys sharedKeys,
      P parameters,
      Recording recording,
      Features features,
      List<Event> events,
      Uncertainty uncertainty) {
    this.uncertainty = uncertainty;
    this.sharedKeys = sharedKeys;
    this.features = features;
    this.modelId = model.id();
    this.model = model;
    this.parameters = parameters;
    this.recording = recording;
    this.events = List.copyOf(events);
  }

  /** The model with its default preset. */
  public static <P extends Record> Setup<P> of(Model<P, ?> model) {
    return load(model, "", List.of());
  }

  /**
   * The model with a preset or a parameter file, and then the overrides. Every fault of the file
   * and of the overrides is refused at once.
   *
   * @param presetOrFile a preset's name, a path from the current folder, or empty for the default
   */
  public static <P extends Record> Setup<P> load(
      Model<P, ?> model, String presetOrFile, List<Setting> overrides) {
    SetupBuilder<P> builder = new SetupBuilder<>(model);
    ParameterFile.apply(presetOrFile, builder);
    builder.apply(overrides);
    return builder.build();
  }

  /** The model with a parameter file. */
  public static <P extends Record> Setup<P> load(Model<P, ?> model, Path file) {
    SetupBuilder<P> builder = new SetupBuilder<>(model);
    ParameterFile.applyFile(file, builder);
    return builder.build();
  }

  /** The model with a preset; with its declared defaults alone, if the name is empty. */
  public static <P extends Record> Setup<P> preset(Model<P, ?> model, String name) {
    SetupBuilder<P> builder = new SetupBuilder<>(model);
    if (!name.isEmpty()) {
      ParameterFile.applyPreset(name, builder, 0);
    }
    return builder.build();
  }

  /** A copy with changes. The events of a file's {@code [[event]]} tables join those it has. */
  public Setup<P> with(List<Setting> settings) {
    return with(settings, true);
  }

  /** A copy with changes, each as it would follow {@code --set}. */
  public Setup<P> with(String... assignments) {
    return with(Arrays.stream(assignments).map(Setting::parse).toList());
  }

  /** As {@link #with(List)}, for stored results: the files named need not exist. */
  @Internal
  public Setup<P> withStored(List<Setting> settings) {
    return with(settings, false);
  }

  private Setup<P> with(List<Setting> settings, boolean filesMustExist) {
    SetupBuilder<P> builder = new SetupBuilder<>(this, filesMustExist);
    builder.apply(settings);
    Setup<P> changed = builder.build();
    return changed.withFeatures(changed.features.inPlaceOf(features));
  }

  /**
   * A copy that also has the columns of the features that are on in another setup, so that the two
   * can be points of one batch. Where a feature is off, its columns are empty.
   */
  @Internal
  public Setup<P> withColumnsOf(Setup<?> other) {
    return withFeatures(features.inBatchWith(other.features));
  }

  private Setup<P> withFeatures(Features changed) {
    return new Setup<>(model(), sharedKeys(), parameters, recording, changed, events, uncertainty);
  }

  /** The keys that each run draws afresh. */
  @Internal
  public Uncertainty uncertainty() {
    return uncertainty;
  }

  @Internal
  public Setup<P> withUncertainty(Uncertainty changed) {
    return new Setup<>(model(), sharedKeys(), parameters, recording, features, events, changed);
  }

  /** A copy in which each uncertain key has the value that this seed draws for it. */
  @Internal
  public Setup<P> drawn(long seed) {
    return withDraws(uncertainty.draw(seed));
  }

  /** A copy in which the uncertain keys have the values that were drawn for them. */
  @Internal
  public Setup<P> withDraws(List<Setting> draws) {
    return uncertainty.isEmpty()
        ? this
        : withUncertainty(Uncertainty.NONE)
            .withStored(draws.stream().filter(draw -> hasKey(draw.key())).toList());
  }

  @Internal
  public boolean hasKey(String name) {
    try {
      return !key(name).name().isEmpty();
    } catch (BadInput unknown) {
      return false;
    }
  }

  /**
   * As {@link #key}; but an event's {@code value} takes the type and range of the key that it sets.
   */
  @Internal
  public Key typedKey(String name) {
    Key key = key(name);
    Object target =
        key.type() == ValueType.ANY ? values().get(key.name().replaceFirst("value$", "key")) : null;
    return target != null && hasKey(Values.text(target)) ? key(Values.text(target)) : key;
  }

  @SuppressWarnings("unchecked") // The id finds the model that these parameters were made for.
  public Model<P, ?> model() {
    if (model == null) {
      model = (Model<P, ?>) Models.find(modelId);
    }
    return model;
  }

  public P parameters() {
    return parameters;
  }

  public Recording recording() {
    return recording;
  }

  /** The calendar year that begins when burn-in ends, if {@code start_year} gives one. */
  public OptionalInt startYear() {
    Integer year = features.keys(StartYear.Keys.class).startYear();
    return year == null ? OptionalInt.empty() : OptionalInt.of(year);
  }

  public List<Event> events() {
    return events;
  }

  /** A key in words, for a model's own figures: "Survival of cubs" for {@code survival.cub}. */
  public String label(String key) {
    return Labels.of(this).key(key);
  }

  /** The measures of {@code runs.csv}, in order. */
  public List<? extends Measure<?>> measures() {
    if (measures == null) {
      List<Measure<?>> all = new ArrayList<>(Measures.of(model()));
      for (Measure<?> shared : features.measures()) {
        if (all.stream().noneMatch(own -> own.name().equals(shared.name()))) {
          all.add(shared);
        }
      }
      measures = List.copyOf(all);
    }
    return new ArrayList<>(measures);
  }

  /** The model's charts through time, and then those of the features that are on. */
  public List<TimeChart> charts() {
    List<String> own = model().measures().stream().map(Measure::name).toList();
    List<TimeChart> charts = new ArrayList<>(model().charts());
    features.charts().stream()
        .filter(chart -> Collections.disjoint(chart.measures(), own))
        .forEach(charts::add);
    return charts;
  }

  /** The values of the keys that models share, such as those of genetics. */
  @Internal
  public Features features() {
    return features;
  }

  SharedKeys sharedKeys() {
    if (sharedKeys == null) {
      sharedKeys = new SharedKeys(model());
    }
    return sharedKeys;
  }

  /** The model's own keys, then those that every model has. Events' keys are not listed. */
  public List<Key> keys() {
    List<Key> keys = new ArrayList<>(Schema.of(model().parameterType()).keys());
    keys.addAll(Schema.of(Recording.class).keys());
    keys.addAll(sharedKeys().listed());
    keys.addAll(Schema.of(model().parameterType()).rowKeys(values()));
    return keys;
  }

  /** The value of any {@link #key}, such as one item of a list; null if it has none. */
  public @Nullable Object value(String name) {
    return Schema.get(values(), key(name).name());
  }

  /** What these settings imply, to be told before they run; may be empty. */
  public String preview() {
    String preview = model().preview(parameters);
    return preview.isEmpty() || uncertainty.isEmpty()
        ? preview
        : preview + " That is at the values given, before [uncertain] draws others.";
  }

  /** Whether a measure means anything under these settings. */
  @Internal
  public boolean isRelevant(String measure) {
    return model().isRelevant(measure, parameters);
  }

  /** What these settings model, in a line. */
  public String title() {
    return model().title(parameters);
  }

  /** The key of that name, an event's under its number; an unknown one is refused. */
  public Key key(String name) {
    return new SetupBuilder<>(this, false).key(name);
  }

  /**
   * A key's name, with its event's number in place of that event's name. An unknown one is kept.
   */
  @Internal
  public String canonicalName(String name) {
    try {
      return key(name).name();
    } catch (BadInput unknown) {
      return name;
    }
  }

  /** The value of every key that has one, events' keys included, in order. */
  public Map<String, Object> values() {
    Map<String, Object> values =
        new LinkedHashMap<>(Schema.of(model().parameterType()).values(parameters));
    values.putAll(Schema.of(Recording.class).values(recording));
    values.putAll(sharedKeys().values(features));
    for (int i = 0; i < events.size(); i++) {
      String prefix = "event." + (i + 1) + ".";
      ParameterFile.given(events.get(i)).forEach((name, value) -> values.put(prefix + name, value));
    }
    return Collections.unmodifiableMap(values);
  }

  /**
   * The values that turn {@code base} into this setup, with any field of an event that is emptied.
   */
  @Internal
  public Map<String, Object> changesFrom(Setup<?> base) {
    Map<String, Object> before = base.values();
    Map<String, Object> changes = new LinkedHashMap<>(values());
    for (int i = 0; i < events.size(); i++) {
      for (Map.Entry<String, Object> field :
          Schema.of(Event.class).values(events.get(i)).entrySet()) {
        String key = "event." + (i + 1) + "." + field.getKey();
        if (before.containsKey(key)) {
          changes.put(key, field.getValue());
        }
      }
    }
    changes.entrySet().removeAll(before.entrySet());
    for (String name : base.uncertainty.names()) {
      Object fixed = hasKey(name) && !uncertainty.names().contains(name) ? value(name) : null;
      if (fixed != null) {
        changes.put(canonicalName(name), fixed);
      }
    }
    return changes;
  }

  /** A parameter file that gives this setup from any folder, with each key explained. */
  public String toToml() {
    return ParameterFile.write(this);
  }

  /** Makes one run, not yet started. Its seed also draws any uncertain keys. */
  public Simulation<P> create(Inputs inputs, long seed) {
    return model().create(new Run<>(drawn(seed), inputs, seed));
  }

  /** Does one whole run. */
  public Outcome run(Inputs inputs, long seed) {
    Simulation<P> run = create(inputs, seed);
    run.output().leaveOutMaps();
    return run.runToEnd();
  }

  /**
   * Refuses what can be known to fail without placing the founders: the landscape and the events.
   * To try the founders too, {@link #create} a run and start it.
   *
   * @return the run that was checked, which is only for asking about
   */
  @Internal
  public Simulation<P> check(Inputs inputs) {
    Simulation<P> run = create(inputs, 1);
    run.startFeatures();
    var unused = new Scenario(run.setup().events, run.host());
    return run;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Setup<?> that
        && modelId.equals(that.modelId)
        && parameters.equals(that.parameters)
        && recording.equals(that.recording)
        && features.equals(that.features)
        && events.equals(that.events)
        && uncertainty.equals(that.uncertainty);
  }

  @Override
  public int hashCode() {
    return Objects.hash(modelId, parameters, recording, features, events);
  }
}
