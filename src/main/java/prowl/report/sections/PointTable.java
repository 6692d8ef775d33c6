package prowl.report.sections;

import java.util.ArrayList;
import java.util.List;
import prowl.experiment.Manifest;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Plan;
import prowl.figure.Table;
import prowl.report.render.ReportText;

/** A design's main measures, with a row for each point. */
final class PointTable {
  private PointTable() {}

  static Table of(ResultFolder results, List<Case> cases, List<Manifest.Column> measures) {
    Plan plan = results.plan();
    List<String> header = new ArrayList<>(List.of("Scenario"));
    MeasureNames names = MeasureNames.of(plan);
    plan.variedKeys().forEach(key -> header.add(plan.labels().heading(key)));
    measures.forEach(measure -> header.add(names.heading(measure)));
    Manifest.Column main = measures.get(0);
    header.addAll(List.of(names.valueLabel(main) + ", against the baseline", "Failed runs"));
    int size = plan.pointsPerScenario();
    List<List<String>> rows = new ArrayList<>();
    for (Case one : cases) {
      List<String> row = new ArrayList<>(List.of(one.point().scenario()));
      one.point().varied().values().forEach(value -> row.add(plan.labels().value(value)));
      for (Manifest.Column measure : measures) {
        row.add(ReportText.mean(one.point().summary(measure.name()), one.point()));
      }
      SideBySide sides = new SideBySide(List.of(cases.get(rows.size() % size), one));
      row.add(rows.size() < size ? "" : ReportText.signed(sides.difference(one, main)));
      row.add(one.point().failedRuns() == 0 ? "" : ReportText.grouped(one.point().failedRuns()));
      rows.add(row);
    }
    String caption =
        (plan.replicates() > 1 ? "Means across runs, with their 95% intervals." : "One run a row.")
            + (cases.size() < plan.pointCount()
                ? " These are the first; summary.csv has all."
                : "");
    String title = plan.variedKeys().isEmpty() ? "Each scenario" : "Each point of the design";
    return new Table(title, caption, header, rows);
  }
}
