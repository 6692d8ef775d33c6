package prowl.report.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import prowl.experiment.Manifest;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Plan;
import prowl.figure.Chart;
import prowl.figure.Series;
import prowl.report.render.ReportText;
import prowl.report.render.Section;
import prowl.report.render.Thinning;
import prowl.statistics.Tally;

/** The response against each key in turn, for designs that vary many at once. */
final class Marginals {
  private static final int MAX_AVERAGED = 20_000;
  private static final int MAX_DOTS = 600;
  private static final int MAX_KEYS = 12;
  private static final int MAX_LEVELS = 16;
  private static final int MAX_BINS = 12;

  private final ResultFolder results;
  private final Plan plan;
  private final Section section;
  private final List<String> scenarios;
  private final int size;
  private final int[] points;

  Marginals(ResultFolder results, Section section) {
    this.results = results;
    this.section = section;
    plan = results.plan();
    scenarios = DesignReport.drawnScenarios(plan, section);
    size = plan.pointsPerScenario();
    points = Thinning.scattered(size, MAX_AVERAGED);
  }

  void add(List<Manifest.Column> measures) {
    if (measures.isEmpty()) {
      return;
    }
    List<String> keys = plan.variedKeys();
    section.say(
        "Each dot is one point of the design, where the other settings vary too. The line, or the bars, are"
            + " means over the points at, or near, one value of the setting."
            + (size > MAX_DOTS
                ? " Of " + ReportText.count(size, "point") + ", " + MAX_DOTS + " are dots"
                : "")
            + (size > MAX_AVERAGED
                ? ", and " + ReportText.grouped(MAX_AVERAGED) + " are averaged"
                : "")
            + (size > MAX_DOTS ? "." : "")
            + (keys.size() > MAX_KEYS ? " The first " + MAX_KEYS + " settings are drawn." : ""));
    List<Levels> levels = keys.stream().limit(MAX_KEYS).map(this::levels).toList();
    for (Manifest.Column measure : measures) {
      List<double[]> means = new ArrayList<>();
      for (int s = 0; s < scenarios.size(); s++) {
        int first = s * size;
        means.add(
            Arrays.stream(points)
                .mapToDouble(i -> Extremes.mean(results, first + i, measure))
                .toArray());
      }
      levels.forEach(key -> section.add(chart(measure, key, means)));
    }
  }

  private Levels levels(String key) {
    return Levels.of(
        plan,
        key,
        Arrays.stream(points)
            .mapToObj(i -> Objects.requireNonNull(plan.varied(i).get(key)))
            .toList());
  }

  private Chart chart(Manifest.Column measure, Levels key, List<double[]> means) {
    double[] x = key.places().stream().mapToDouble(Double::doubleValue).toArray();
    int[] dots = Thinning.scattered(x.length, MAX_DOTS);
    List<Series> series = new ArrayList<>();
    for (int s = 0; s < scenarios.size(); s++) {
      String name = scenarios.size() > 1 ? scenarios.get(s) : "Points";
      series.add(Series.of(name, Series.Kind.POINTS, x, means.get(s)).at(dots));
    }
    for (int s = 0; s < scenarios.size(); s++) {
      String name = scenarios.size() > 1 ? scenarios.get(s) : "Mean";
      series.add(trend(name, key.isNumeric(), x, means.get(s)));
    }
    MeasureNames names = MeasureNames.of(plan);
    String title = names.against(measure, key.axis());
    return new Chart(title, "", key.axis(), names.valueAxis(measure), series);
  }

  /** The mean at each level, or in each of some bins if there are many levels. */
  private static Series trend(String name, boolean numeric, double[] x, double[] y) {
    Tally range = Tally.of(x);
    boolean binned =
        numeric && Arrays.stream(x).distinct().limit(MAX_LEVELS + 1).count() > MAX_LEVELS;
    double bins = Math.min(MAX_BINS, Math.floor(Math.sqrt(x.length)));
    Map<Double, Tally[]> groups = new TreeMap<>();
    for (int i = 0; i < x.length; i++) {
      double share = (x[i] - range.min()) / (range.max() - range.min());
      double group = binned ? Math.min(bins - 1, Math.floor(share * bins)) : x[i];
      if (!Double.isNaN(y[i])) {
        Tally[] both = groups.computeIfAbsent(group, g -> new Tally[] {new Tally(), new Tally()});
        both[0].add(x[i]);
        both[1].add(y[i]);
      }
    }
    return Series.of(
        name,
        numeric ? Series.Kind.LINE : Series.Kind.BARS,
        groups.values().stream().mapToDouble(both -> both[0].mean()).toArray(),
        groups.values().stream().mapToDouble(both -> both[1].mean()).toArray());
  }
}
