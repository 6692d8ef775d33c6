package prowl.experiment.reproduce;

import java.util.List;
import java.util.Locale;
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
  static final String NUMBER = "number";
  static final String PATTERN = "pattern";
  static final String SELF_CHECK = "self-check";

  record Fields(
      @Parameter(value = "", help = "The name of its row") String name,
      @Parameter(value = "", help = "number, pattern or self-check") String kind,
      @Parameter(value = "", help = "Where the paper gives it") String source,
      @Parameter(value = "", help = "The name of a file in experiments/, without .toml")
          String experiment,
      @Parameter(value = "", help = "A measure, for its mean, or an estimate") String value,
      @Parameter(value = "", help = "The scenario of its point") String scenario,
      @Parameter(value = "", help = "What the paper gives") String paper,
      @Parameter(value = "", help = "The range that the model is known to give")
          List<Double> accept,
      @Parameter(value = "", help = "Why the model does not reach it") String miss) {
    Fields {
      BadInput.unless(
          !List.of(name, experiment, value, paper).contains(""),
          "figure \"" + name + "\" needs a name, an experiment, a value and the paper's value");
      boolean isNumber = !Double.isNaN(number(paper));
      kind =
          kind.isEmpty()
              ? (isNumber ? NUMBER : PATTERN)
              : kind.toLowerCase(Locale.ROOT).replace('_', '-');
      BadInput.unless(
          List.of(PATTERN, SELF_CHECK).contains(kind) || (kind.equals(NUMBER) && isNumber),
          "figure \"" + name + "\": kind is pattern, self-check, or number if paper is one");
      BadInput.unless(
          accept.isEmpty()
              ? !miss.isEmpty() || kind.equals(NUMBER)
              : accept.size() == 2 && accept.get(0) <= accept.get(1),
          "figure \"" + name + "\" needs accept = [low, high], or the reason for a miss");
    }

    /** The paper's value, from text such as "158.5" or "about -25"; NaN if it is words. */
    static double number(String paper) {
      String digits = paper.replaceFirst("^about ", "");
      return digits.matches("-?\\d+(\\.\\d+)?(E-?\\d+)?") ? Double.parseDouble(digits) : Double.NaN;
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
    if (actual != null) {
      return Values.text(actual).equals(Values.text(wanted.value()));
    }
    Key key = setup.key(wanted.key());
    return key.read(wanted).equals(setup.values().get(key.name()));
  }
}
