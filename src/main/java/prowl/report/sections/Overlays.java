package prowl.report.sections;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import prowl.experiment.Manifest;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Plan;
import prowl.report.render.ReportText;
import prowl.report.render.Section;
import prowl.report.render.Thinning;

/**
 * A grid's points through time. The lines of a chart differ in one thing only: the scenario if
 * there are several, or else the first key. What else varies is spread over a few charts.
 */
final class Overlays {
  private static final int MAX_SCENARIOS = 14;
  private static final int MAX_PANELS = 4;

  private Overlays() {}

  static void add(ResultFolder results, List<Manifest.Column> measures, Section section) {
    Plan plan = results.plan();
    boolean byScenario = plan.scenarios().size() > 1;
    List<String> keys = plan.variedKeys();
    int lineCount = byScenario ? plan.scenarios().size() : plan.levelCount(keys.get(0));
    int panelCount = plan.pointCount() / lineCount;
    int[] lines = Thinning.evenly(lineCount, byScenario ? MAX_SCENARIOS : DesignReport.MAX_LINES);
    int[] panels = Thinning.evenly(panelCount, byScenario ? MAX_PANELS : 2);
    int drawn = lines.length * panels.length;
    if (drawn < plan.pointCount()) {
      section.say(
          drawn + " of the " + ReportText.count(plan.pointCount(), "point") + " are drawn.");
    }
    IntFunction<String> nameOfLine =
        line ->
            byScenario
                ? plan.scenarios().get(line)
                : place(plan, plan.varied(line * panelCount), keys.subList(0, 1));
    List<Panel> all = new ArrayList<>();
    for (int panel : panels) {
      List<Case> cases = new ArrayList<>();
      for (int line : lines) {
        cases.add(Case.of(results, line * panelCount + panel).named(nameOfLine.apply(line)));
      }
      List<String> fixed = keys.subList(byScenario ? 0 : 1, keys.size());
      all.add(new Panel(ReportText.bracketed(place(plan, plan.varied(panel), fixed)), cases));
    }
    for (Manifest.Column measure : measures) {
      if (!RiskCharts.MEASURES.contains(measure.name())) {
        all.forEach(p -> TimeCharts.overlay(measure, p.suffix, p.cases).ifPresent(section::add));
      }
    }
    all.forEach(panel -> RiskCharts.overlays(panel.suffix, panel.cases).forEach(section::add));
  }

  private record Panel(String suffix, List<Case> cases) {}

  private static String place(Plan plan, Map<String, Object> varied, List<String> keys) {
    Map<String, Object> chosen = new LinkedHashMap<>(varied);
    chosen.keySet().retainAll(keys);
    return Case.place(plan, "", chosen);
  }
}
