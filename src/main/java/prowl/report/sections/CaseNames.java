package prowl.report.sections;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import prowl.experiment.design.Plan;
import prowl.support.Wording;

/** The points of a design, in full, or by their values alone where a key to those is given. */
public record CaseNames(Plan plan) {
  private static final int MAX_KEYS_IN_FULL = 4;
  private static final int MAX_KEYS_BY_VALUE = 3;

  /** Such as "“cull”; survival of cubs = 0.6 per year". */
  public String inFull(int point) {
    Plan.Point planned = plan.point(point);
    StringJoiner words = new StringJoiner("; ");
    if (plan.scenarios().size() > 1) {
      words.add("“" + planned.scenario() + "”");
    }
    planned.varied().entrySet().stream()
        .limit(MAX_KEYS_IN_FULL)
        .filter(entry -> planned.setup().hasKey(entry.getKey()))
        .map(entry -> plan.labels().setting(entry.getKey(), entry.getValue()))
        .forEach(setting -> words.add(Wording.inSentence(setting)));
    if (planned.varied().size() > MAX_KEYS_IN_FULL) {
      words.add("and the other values of point " + (point + 1) + " in summary.csv");
    }
    return words.toString();
  }

  /** Such as "0.6 per year; 10%", or the point's number if many settings vary. */
  public String values(int point) {
    if (plan.variedKeys().size() > MAX_KEYS_BY_VALUE) {
      return "point " + (point + 1);
    }
    Plan.Point planned = plan.point(point);
    List<String> values =
        planned.varied().entrySet().stream()
            .map(
                entry ->
                    planned.setup().hasKey(entry.getKey())
                        ? plan.labels().amount(entry.getKey(), entry.getValue())
                        : "–")
            .toList();
    return values.stream().allMatch("–"::equals) ? "" : String.join("; ", values);
  }

  /** A sentence that says what the {@link #values} are of; empty if nothing varies. */
  public String key(String place) {
    if (plan.variedKeys().size() > MAX_KEYS_BY_VALUE) {
      return "summary.csv has the settings of each point. ";
    }
    return plan.variedKeys().isEmpty() ? "" : place + ": the " + settings("; the ") + ". ";
  }

  /** The varied settings, inside a sentence. */
  public String settings(String between) {
    return plan.variedKeys().stream()
        .map(key -> Wording.inSentence(plan.labels().key(key)))
        .collect(Collectors.joining(between));
  }
}
