package prowl.engine;

import ec.util.MersenneTwisterFast;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tomlj.Toml;
import org.tomlj.TomlTable;
import prowl.parameters.Values;
import prowl.support.BadInput;
import prowl.support.Bundled;
import prowl.support.Numbers;

/**
 * What a checkpoint says in plain text: enough to rebuild its run without its objects, and to tell
 * whether the rebuilt run is the same.
 *
 * @param nextRandom the number that the run's generator would draw next
 * @param code the digest of the {@link ModelCode} that did the steps; empty if it is not known
 * @param measures the run's results so far, as exact text
 */
record CheckpointHeader(
    String version,
    String modelId,
    long seed,
    long job,
    long step,
    boolean watched,
    long nextRandom,
    String code,
    Map<String, String> measures,
    String setupToml) {

  static CheckpointHeader of(Simulation<?> simulation) {
    return new CheckpointHeader(
        Bundled.version(),
        simulation.setup().model().id(),
        simulation.seed(),
        simulation.job(),
        simulation.step(),
        simulation.isWatched(),
        nextRandomOf(simulation),
        ModelCode.of(simulation.setup().model()).digest(),
        measuresOf(simulation),
        simulation.setup().toToml());
  }

  /** Reads what {@link #toToml} wrote. */
  static CheckpointHeader parse(String toml, String setupToml) {
    TomlTable table = Toml.parse(toml);
    TomlTable saved = field(table, "measures", TomlTable.class);
    Map<String, String> measures = new LinkedHashMap<>();
    saved.keySet().forEach(name -> measures.put(name, field(saved, name, String.class)));
    return new CheckpointHeader(
        field(table, "prowl", String.class),
        field(table, "model", String.class),
        field(table, "seed", Long.class),
        field(table, "job", Long.class),
        field(table, "step", Long.class),
        field(table, "watched", Boolean.class),
        field(table, "next_random", Long.class),
        table.contains("code") ? field(table, "code", String.class) : "",
        measures,
        setupToml);
  }

  /** All but the setup. */
  String toToml() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("prowl", version);
    fields.put("model", modelId);
    fields.put("seed", seed);
    fields.put("job", job);
    fields.put("step", step);
    fields.put("watched", watched);
    fields.put("next_random", nextRandom);
    fields.put("code", code);
    StringBuilder out = new StringBuilder();
    fields.forEach((key, value) -> out.append(key + " = " + Values.toml(value) + "\n"));
    out.append("\n[measures]\n");
    measures.forEach(
        (key, text) -> out.append(Values.toml(key) + " = " + Values.toml(text) + "\n"));
    return out.append('\n').toString();
  }

  /** How a run differs from the saved one. A measure that only one of them has is passed over. */
  List<String> differences(Simulation<?> simulation) {
    List<String> differences = new ArrayList<>();
    if (simulation.step() != step) {
      differences.add("it stands at step " + simulation.step() + ", not " + step);
    }
    measuresOf(simulation)
        .forEach(
            (name, value) -> {
              String saved = measures.getOrDefault(name, value);
              if (!saved.equals(value)) {
                differences.add(name + " is " + shown(value) + ", not " + shown(saved));
              }
            });
    if (simulation.seed() != seed || nextRandomOf(simulation) != nextRandom) {
      differences.add("its random numbers differ");
    }
    return differences;
  }

  private static String shown(String value) {
    return value.isEmpty() ? "missing" : value;
  }

  private static long nextRandomOf(Simulation<?> simulation) {
    return ((MersenneTwisterFast) simulation.random.clone()).nextLong();
  }

  private static Map<String, String> measuresOf(Simulation<?> simulation) {
    Outcome outcome = simulation.outcome();
    Map<String, String> values = new LinkedHashMap<>();
    for (Measure<?> measure : simulation.setup().measures()) {
      values.put(measure.name(), Numbers.exact(outcome.value(measure.name())));
    }
    return values;
  }

  private static <T> T field(TomlTable table, String key, Class<T> type) {
    Object value = table.get(List.of(key));
    BadInput.unless(type.isInstance(value), "its header is damaged: " + key + " is missing");
    return type.cast(value);
  }
}
