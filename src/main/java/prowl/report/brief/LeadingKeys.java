package prowl.report.brief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import prowl.experiment.Manifest;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Findings;
import prowl.experiment.design.Plan;
import prowl.report.render.ReportText;
import prowl.report.sections.Case;
import prowl.report.sections.MeasureNames;
import prowl.support.Numbers;

/** The brief of a sensitivity analysis: the keys that stand clear of chance, in order. */
final class LeadingKeys {
  private static final int MAX_KEYS = 5;
  private static final int MAX_SENTENCES = 4;

  private record Effect(String key, double size, boolean clear) {}

  private final ResultFolder results;
  private final Findings.Sheet sheet;

  private LeadingKeys(ResultFolder results, Findings.Sheet sheet) {
    this.results = results;
    this.sheet = sheet;
  }

  static Brief brief(ResultFolder results) {
    List<String> sentences =
        results.findings().sheets().stream()
            .filter(sheet -> sheet.fileName().equals("sensitivity.csv"))
            .flatMap(sheet -> new LeadingKeys(results, sheet).sentences().stream())
            .limit(MAX_SENTENCES)
            .toList();
    return new Brief("Which settings matter most?", sentences);
  }

  private List<String> sentences() {
    Plan plan = results.plan();
    List<String> sentences = new ArrayList<>();
    for (String name : plan.chartedMeasures()) {
      for (int scenario = 0; scenario < plan.scenarios().size(); scenario++) {
        Case first = Case.of(results, scenario * plan.pointsPerScenario());
        List<Effect> effects = effects(first.point().scenario(), name);
        if (sentences.isEmpty() || effects.stream().anyMatch(Effect::clear)) {
          first
              .measure(name)
              .ifPresent(measure -> sentences.add(sentence(first, measure, effects)));
        }
      }
    }
    return sentences;
  }

  private String sentence(Case first, Manifest.Column measure, List<Effect> effects) {
    String scenario = first.point().scenario();
    String subject =
        first.names().noun(measure) + (scenario.isEmpty() ? "" : " under “" + scenario + "”");
    List<Effect> clear = effects.stream().filter(Effect::clear).toList();
    if (clear.isEmpty()) {
      return "For the " + subject + ", no setting has an effect that can be told from chance.";
    }
    StringJoiner keys =
        new StringJoiner("; ", "The " + subject + " depends most on, in order: ", ".");
    for (int i = 0; i < Math.min(MAX_KEYS, clear.size()); i++) {
      Effect effect = clear.get(i);
      keys.add((i + 1) + ". " + results.plan().labels().key(effect.key) + size(effect, measure));
    }
    int unclear = effects.size() - clear.size();
    return keys
        + (unclear == 0
            ? ""
            : " The effect of "
                + ReportText.count(unclear, "other setting")
                + " cannot be told from chance.");
  }

  /**
   * An index includes chance, and means little to a lay reader, so only a plain change is given.
   */
  private String size(Effect effect, Manifest.Column measure) {
    String change =
        measure.isZeroOrOne()
            ? Numbers.rounded(100 * effect.size, 2) + " points"
            : MeasureNames.amount(Numbers.rounded(effect.size, 2), measure);
    return sheet.header().contains("change") ? " (a change of " + change + ")" : "";
  }

  /** Each key's largest effect, the largest first. */
  private List<Effect> effects(String scenario, String measure) {
    Comparator<Effect> larger = Comparator.comparing(Effect::clear).thenComparing(Effect::size);
    Map<String, Effect> byKey = new LinkedHashMap<>();
    for (List<String> row : sheet.rows()) {
      if (text(row, "measure").equals(measure) && text(row, "scenario").equals(scenario)) {
        Effect effect = effect(row);
        byKey.merge(effect.key, effect, (a, b) -> larger.compare(a, b) >= 0 ? a : b);
      }
    }
    return byKey.values().stream().sorted(larger.reversed()).toList();
  }

  /** Sobol's total index, Morris's mean absolute effect, or else the change from one step. */
  private Effect effect(List<String> row) {
    String column =
        sheet.header().contains("total")
            ? "total"
            : sheet.header().contains("mu_star") ? "mu_star" : "change";
    boolean clear =
        sheet.header().contains("distinct")
            ? text(row, "distinct").equals("1")
            : number(row, column + "_low") > 0 || number(row, column + "_high") < 0;
    return new Effect(text(row, "parameter"), Math.abs(number(row, column)), clear);
  }

  private String text(List<String> row, String column) {
    int index = sheet.header().indexOf(column);
    return index < 0 ? "" : row.get(index);
  }

  private double number(List<String> row, String column) {
    String text = text(row, column);
    return text.isEmpty() || text.endsWith("Inf") ? Double.NaN : Double.parseDouble(text);
  }
}
