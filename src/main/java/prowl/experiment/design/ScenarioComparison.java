package prowl.experiment.design;

import java.util.ArrayList;
import java.util.List;
import prowl.engine.Measure;
import prowl.engine.Results;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.figure.Table;
import prowl.statistics.Bounded;
import prowl.support.Numbers;

/** Sets each named scenario against the first, at each point of the design. */
final class ScenarioComparison {
  private static final String FILE = "comparison.csv";

  private ScenarioComparison() {}

  static void add(List<Responses> scenarios, List<String> variedKeys, Findings findings) {
    Responses baseline = scenarios.get(0);
    List<String> header = new ArrayList<>(variedKeys);
    header.addAll(
        List.of("measure", "baseline", "mean", "difference", "difference_low", "difference_high"));
    for (Responses scenario : scenarios.subList(1, scenarios.size())) {
      Results.Point first = baseline.points().get(0);
      Results.Point own = scenario.points().get(0);
      findings.beginScenario("");
      RunLengths.warning(first.scenario(), first, own.scenario(), own).ifPresent(findings::warn);
      findings.beginScenario(own.scenario());
      findings.beginSheet(FILE, header);
      for (int i = 0; i < scenario.points().size(); i++) {
        for (Measure<?> measure : baseline.measures()) {
          Difference d = difference(baseline, scenario, i, measure);
          List<Object> row = new ArrayList<>(scenario.points().get(i).varied().values());
          row.addAll(
              List.of(measure.name(), d.baseline(), d.mean(), d.change(), d.low(), d.high()));
          findings.addRow(FILE, row);
        }
      }
    }
    if (baseline.points().size() == 1) {
      baseline.measures().stream()
          .filter(measure -> baseline.charted().contains(measure.name()))
          .forEach(measure -> draw(scenarios, measure, findings));
    }
  }

  private static Difference difference(
      Responses baseline, Responses other, int i, Measure<?> measure) {
    Results.Point point = baseline.points().get(i);
    return Difference.between(
        point.values(measure.name()),
        other.points().get(i).values(measure.name()),
        baseline.replicates(),
        measure.isZeroOrOne());
  }

  private static void draw(List<Responses> scenarios, Measure<?> measure, Findings findings) {
    Responses baseline = scenarios.get(0);
    String baselineName = baseline.points().get(0).scenario();
    List<String> names = new ArrayList<>();
    List<Bounded> bars = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(baselineName, Numbers.rounded(baseline.means(measure.name())[0], 4), ""));
    for (Responses scenario : scenarios.subList(1, scenarios.size())) {
      Difference d = difference(baseline, scenario, 0, measure);
      Bounded bar = d.shown();
      String name = scenario.points().get(0).scenario();
      names.add(name);
      bars.add(bar);
      rows.add(List.of(name, Numbers.rounded(d.mean(), 4), bar.text()));
    }
    if (bars.stream().anyMatch(bar -> bar.value() != 0 && !Double.isNaN(bar.value()))) {
      String quantity = findings.labels().quantity(measure);
      String title = "Change in the " + quantity + ", against “" + baselineName + "”";
      String caption = "Scenarios share seeds. Intervals are 95%, of the mean difference.";
      findings.add(new Table(title, caption, List.of("Scenario", "Mean", "Difference"), rows));
      findings.add(
          new Chart(
              title,
              caption,
              Axis.categories("Scenario", names),
              Axis.of("Difference in the " + quantity, measure.unit()),
              List.of(Bars.series("Difference", bars))));
    }
  }
}
