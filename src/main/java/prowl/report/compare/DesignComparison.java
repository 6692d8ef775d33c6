package prowl.report.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import prowl.experiment.Manifest;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Plan;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.figure.Series;
import prowl.figure.Table;
import prowl.report.brief.Brief;
import prowl.report.brief.PairedDesigns;
import prowl.report.render.ReportText;
import prowl.report.render.Section;
import prowl.report.render.Thinning;
import prowl.report.sections.Case;
import prowl.report.sections.MeasureNames;
import prowl.report.sections.SideBySide;
import prowl.report.sections.TimeCharts;
import prowl.statistics.Bounded;
import prowl.statistics.Tally;
import prowl.support.Wording;

/** Sets folders of one design against the first, point by point. */
record DesignComparison(List<ResultFolder> folders, List<String> names) {
  private static final int MAX_POINTS = 200;
  private static final int MAX_MEASURES = 6;
  private static final int OPEN_ROWS = 12;
  private static final int MAX_OVERLAID_POINTS = 6;

  Brief brief() {
    return new PairedDesigns(folders, names, points()).brief();
  }

  private int[] points() {
    return Thinning.scattered(folders.get(0).plan().pointCount(), MAX_POINTS);
  }

  private MeasureNames words() {
    return MeasureNames.of(folders.get(0).plan());
  }

  void add(Section findings, Section charts) {
    Plan plan = folders.get(0).plan();
    int[] points = points();
    if (points.length < plan.pointCount()) {
      findings.say(
          MAX_POINTS + " of the " + ReportText.count(plan.pointCount(), "point") + " are shown.");
    }
    List<List<Case>> rows = new ArrayList<>();
    for (int point : points) {
      rows.add(folders.stream().map(folder -> Case.of(folder, point)).toList());
    }
    List<Manifest.Column> measures =
        plan.chartedMeasures().stream()
            .flatMap(name -> rows.get(0).get(0).measure(name).stream())
            .filter(
                measure -> rows.get(0).stream().allMatch(one -> SideBySide.isShared(one, measure)))
            .limit(MAX_MEASURES)
            .toList();
    for (Manifest.Column measure : measures) {
      findings.say(sentence(measure, rows));
      if (rows.size() <= OPEN_ROWS) {
        findings.add(table(measure, rows));
      } else {
        findings.fold(table(measure, rows), Set.of());
      }
      charts.add(againstBaseline(measure, rows));
    }
    for (int row : Thinning.evenly(measures.isEmpty() ? 0 : rows.size(), MAX_OVERLAID_POINTS)) {
      List<Case> cases = new ArrayList<>();
      rows.get(row).forEach(one -> cases.add(one.named(names.get(cases.size()))));
      String place = ReportText.bracketed(rows.get(row).get(0).name());
      TimeCharts.overlay(measures.get(0), place, cases).ifPresent(charts::add);
    }
  }

  private String sentence(Manifest.Column measure, List<List<Case>> points) {
    List<String> clauses = new ArrayList<>();
    for (int i = 1; i < folders.size(); i++) {
      Tally changes = new Tally();
      for (List<Case> cases : points) {
        changes.add(new SideBySide(cases).difference(cases.get(i), measure).value());
      }
      String range = ReportText.span(changes.min(), changes.max());
      String change = range.isEmpty() ? ReportText.number(changes.max()) : range;
      clauses.add("by " + MeasureNames.amount(change, measure) + " in “" + names.get(i) + "”");
    }
    return (Wording.capital(words().subject(measure))
            + " differs from that in “"
            + names.get(0)
            + "” ")
        + (String.join(", and ", clauses) + ".");
  }

  private Table table(Manifest.Column measure, List<List<Case>> points) {
    List<String> header = new ArrayList<>(List.of("Point", names.get(0)));
    names.subList(1, names.size()).forEach(name -> header.addAll(List.of(name, "Difference")));
    List<List<String>> rows = new ArrayList<>();
    for (List<Case> cases : points) {
      List<String> row = new ArrayList<>(List.of(cases.get(0).name(), mean(cases.get(0), measure)));
      for (Case one : cases.subList(1, cases.size())) {
        Bounded difference = new SideBySide(cases).difference(one, measure);
        row.addAll(List.of(mean(one, measure), ReportText.signed(difference)));
      }
      rows.add(row);
    }
    String title = words().heading(measure);
    return new Table(title, "Means and their differences, with 95% intervals.", header, rows);
  }

  private static String mean(Case one, Manifest.Column measure) {
    return ReportText.mean(one.point().summary(measure.name()), one.point());
  }

  private Chart againstBaseline(Manifest.Column measure, List<List<Case>> points) {
    double[] x = means(points, 0, measure);
    List<Series> series = new ArrayList<>();
    for (int i = 1; i < folders.size(); i++) {
      series.add(Series.of(names.get(i), Series.Kind.POINTS, x, means(points, i, measure)));
    }
    double[] rising = Arrays.stream(x).sorted().toArray();
    series.add(Series.of("No difference", Series.Kind.DASHED, rising, rising));
    String label = words().valueLabel(measure);
    return new Chart(
        label + " at each point",
        "Each mark is a point of the design.",
        Axis.of(label + " in " + names.get(0), MeasureNames.unitOfMean(measure)),
        words().valueAxis(measure),
        series);
  }

  private static double[] means(List<List<Case>> points, int folder, Manifest.Column measure) {
    return points.stream()
        .mapToDouble(cases -> cases.get(folder).point().summary(measure.name()).mean())
        .toArray();
  }
}
