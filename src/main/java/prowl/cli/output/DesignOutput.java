package prowl.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import prowl.engine.Labels;
import prowl.engine.Measure;
import prowl.experiment.ResultFolder;
import prowl.experiment.StoredPoint;
import prowl.experiment.Summary;
import prowl.experiment.design.Plan;
import prowl.report.brief.Brief;
import prowl.support.Wording;

/** The results of a design: a row a point, if there are few enough to read. */
final class DesignOutput {
  private static final int MAX_POINTS = 48;
  private static final int MAX_KEYS = 5;
  private static final int MAX_MEASURES = 3;

  private DesignOutput() {}

  static void print(ResultFolder results, PrintWriter out) {
    Plan plan = results.plan();
    if (plan.pointCount() > MAX_POINTS || plan.variedKeys().size() > MAX_KEYS) {
      out.println();
      out.println("summary.csv and risk.csv have each of the " + plan.pointCount() + " points.");
      return;
    }
    List<String> measures =
        Stream.concat(plan.chartedMeasures().stream().limit(MAX_MEASURES), Stream.of("extinct"))
            .distinct()
            .filter(measure -> !isInBrief(measure, results))
            .toList();
    if (measures.isEmpty() && results.manifest().failedRunCount() == 0) {
      return;
    }
    List<String> header = new ArrayList<>(List.of("scenario"));
    header.addAll(plan.variedKeys());
    for (String measure : measures) {
      header.add(results.point(0).summary(measure).measure().kind().qualify(measure));
      header.add("95% interval");
    }
    header.add("failed");
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < plan.pointCount(); i++) {
      StoredPoint point = results.point(i);
      List<String> row = new ArrayList<>(List.of(point.scenario()));
      point.varied().values().forEach(value -> row.add(TerminalText.level(value)));
      for (String measure : measures) {
        Summary s = point.summary(measure);
        row.add(TerminalText.number(s.mean(), s.low(), s.high()));
        String span = s.runs() > 1 ? TerminalText.interval(s.low(), s.high()) : "";
        row.add((span + " " + TerminalText.partly(s, point)).strip());
      }
      row.add(point.failedRuns() == 0 ? "" : Long.toString(point.failedRuns()));
      rows.add(row);
    }
    out.println();
    TerminalText.table(out, header, rows);
    Labels labels = plan.labels();
    plan.variedKeys().forEach(key -> explain(key, labels.heading(key), out));
    measures.forEach(measure -> explain(measure, labels.measure(measure), out));
  }

  /** The columns are headed as in the CSV files, so a line under the table says what each is. */
  private static void explain(String name, String label, PrintWriter out) {
    if (!label.equals(Wording.label(name))) {
      out.println(TerminalText.printable("  * " + name + ": " + label));
    }
  }

  /** The brief has each scenario's risk and last population, which need not be printed twice. */
  private static boolean isInBrief(String measure, ResultFolder results) {
    Plan plan = results.plan();
    boolean overTime = results.point(0).summary(measure).measure().kind() == Measure.Kind.MEAN;
    return Brief.listsEveryScenario(plan)
        && (measure.equals("extinct")
            || (measure.equals("population") && !overTime)
            || Brief.furtherMeasure(plan).filter(measure::equals).isPresent());
  }
}
