package prowl.report;

import java.util.ArrayList;
import java.util.List;
import prowl.experiment.Manifest;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Plan;
import prowl.figure.Table;

/** A design's main measures, with a row for each point. */
final class PointTable {
  private PointTable() {}

  static Table of(ResultFolder results, List<Case> cases, List<Manifest.Column> measures) {
    Plan plan = results.plan();
    List<String> header = new ArrayList<>(List.of("Scenario"));
    plan.variedKeys().forEach(key -> header.add(key + Text.bracketed(plan.unitOf(key))));
    measures.forEach(m -> header.add(Text.label(m) + Text.bracketed(Text.unitOfMean(m))));
    Manifest.Column main = measures.get(0);
    header.addAll(List.of(Text.label(main) + " less the baseline's", "Failed runs"));
    int size = plan.pointsPerScenario();
    List<List<String>> rows = new ArrayList<>();
    for (Case one : cases) {
      List<String> row = new ArrayList<>(List.of(one.point().scenario()));
      one.point().varied().values().forEach(value -> row.add(Text.value(value)));
      for (Manifest.Column measure : measures) {
        row.add(Text.mean(one.point().summary(measure.name()), one.point()));
      }
      SideBySide sides = new SideBySide(List.of(cases.get(rows.size() % size), one));
      row.add(rows.size() < size ? "" : Text.signed(sides.difference(one, main)));
      row.add(one.point().failedRuns() == 0 ? "" : Text.grouped(one.point().failedRuns()));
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
