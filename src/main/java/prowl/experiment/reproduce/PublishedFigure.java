package prowl.experiment.reproduce;

import java.util.List;
import java.util.Map;
import prowl.engine.Setup;
import prowl.parameters.Key;
import prowl.parameters.Parameter;
import prowl.parameters.Schema;
import prowl.parameters.Setting;
import prowl.parameters.Values;
import prowl.support.BadInput;

/**
 * One {@code [[figure]]} of a model's {@code published.toml}.
 *
 * @param where the values of varied keys that pick its point of the experiment
 */
record PublishedFigure(Fields fields, List<Setting> where) {
  record Fields(
      @Parameter(value = "", help = "Heads its row") String name,
      @Parameter(value = "", help = "Where the paper gives it") String source,
      @Parameter(value = "", help = "A file of experiments/, less .toml") String experiment,
      @Parameter(value = "", help = "A measure, for its mean, or an estimate") String value,
      @Parameter(value = "", help = "The scenario of its point") String scenario,
      @Parameter(value = "", help = "What the paper gives") String paper,
      @Parameter(value = "", help = "The range that ours must fall in") List<Double> accept,
      @Parameter(value = "", help = "Why the model does not reach it") String miss) {
    Fields {
      BadInput.unless(
          !List.of(name, experiment, value, paper).contains(""),
          "figure \"" + name + "\" needs a name, an experiment, a value and the paper's value");
      BadInput.unless(
          accept.isEmpty() ? !miss.isEmpty() : accept.size() == 2 && accept.get(0) <= accept.get(1),
          "figure \"" + name + "\" needs accept = [low, high], or the reason for a miss");
    }
  }

  static PublishedFigure read(List<Setting> settings) {
    List<Setting> own = settings.stream().filter(s -> !s.key().startsWith("where.")).toList();
    return new PublishedFigure(Schema.of(Fields.class).read(own), Setting.under("where", settings));
  }

  boolean isAt(String scenario, Map<String, Object> varied, Setup<?> setup) {
    return (fields.scenario.isEmpty() || fields.scenario.equals(scenario))
        && where.stream().allMatch(setting -> holds(setting, varied, setup));
  }

  private static boolean holds(Setting wanted, Map<String, Object> varied, Setup<?> setup) {
    Object actual = varied.get(wanted.key());
    if (actual != null && Values.text(actual).equals(Values.text(wanted.value()))) {
      return true;
    } else if (actual != null) {
      return false;
    }
    Key key = setup.key(wanted.key());
    return key.read(wanted).equals(setup.values().get(key.name()));
  }
}
