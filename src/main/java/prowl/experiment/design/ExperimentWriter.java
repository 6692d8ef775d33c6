package prowl.experiment.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import prowl.engine.Setup;
import prowl.parameters.InlineTable;
import prowl.parameters.Values;

/** Writes an experiment file with every value spelled out, so that it needs no preset. */
final class ExperimentWriter {
  private final StringBuilder out = new StringBuilder();

  private ExperimentWriter() {}

  static String write(Experiment experiment, int replicates, long seed) {
    ExperimentWriter file = new ExperimentWriter();
    Setup<?> base = experiment.base();
    file.line("format", Experiment.FORMAT);
    file.line("title", experiment.title());
    file.line("model", base.model().id());
    file.line("replicates", replicates);
    file.line("seed", seed);
    file.line("measures", experiment.charted());
    file.line("preset", "");
    file.changes(base.values(), 0, base.events().size(), "");
    file.out.append(base.uncertainty().toToml());
    file.out.append("\n[design]\n").append(experiment.design().toToml()).append('\n');
    file.out.append(variedKeys(experiment));
    if (!experiment.observed().isEmpty()) {
      file.out.append("\n[observed]\n");
      experiment.observed().forEach(file::line);
    }
    for (Experiment.Variant variant : experiment.variants()) {
      if (!variant.name().isEmpty()) {
        file.out.append("\n[[scenario]]\n");
        file.line("name", variant.name());
        Setup<?> own = variant.setup();
        file.changes(own.changesFrom(base), base.events().size(), own.events().size(), "scenario.");
      }
    }
    return file.out.toString();
  }

  private static String variedKeys(Experiment experiment) {
    if (experiment.rounds() != null) {
      return experiment.rounds().toToml();
    }
    Map<String, List<Object>> columns = new LinkedHashMap<>();
    StringBuilder lines = new StringBuilder("\n[vary]\n");
    for (Factor factor : experiment.factors()) {
      columns.put(factor.name(), factor.levels());
      lines.append(Values.toml(factor.name()) + " = " + factor.toToml() + "\n");
    }
    return experiment.design().kind() == Plan.Kind.TABLE
        ? new InlineTable(columns).toToml("vary")
        : lines.toString();
  }

  /**
   * Writes the values as a {@code set} table. Each event after the earlier ones has its own table.
   */
  private void changes(Map<String, Object> values, int earlierEvents, int events, String table) {
    out.append("\n[" + table + "set]\n");
    values.forEach(
        (key, value) -> {
          if (eventNumber(key) <= earlierEvents) {
            line(key, value);
          }
        });
    for (int i = earlierEvents + 1; i <= events; i++) {
      String prefix = "event." + i + ".";
      out.append("\n[[" + table + "event]]\n");
      values.forEach(
          (key, value) -> {
            if (key.startsWith(prefix)) {
              line(key.substring(prefix.length()), value);
            }
          });
    }
  }

  private static int eventNumber(String key) {
    return key.startsWith("event.") ? Integer.parseInt(key.split("\\.", -1)[1]) : 0;
  }

  private void line(String key, Object value) {
    String name = key.contains(".") ? Values.toml(key) : key;
    out.append(name).append(" = ").append(Values.toml(value)).append('\n');
  }
}
