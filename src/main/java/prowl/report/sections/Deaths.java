package prowl.report.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import prowl.engine.Labels;
import prowl.experiment.ResultFolder;
import prowl.experiment.StoredTable;
import prowl.experiment.design.Plan;
import prowl.features.AnimalsFeature;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.figure.Figure;
import prowl.figure.Series;
import prowl.figure.Table;
import prowl.life.Cause;
import prowl.report.render.ReportText;

/** Deaths by cause, counted from {@code animals.csv}. */
public final class Deaths {
  private static final String TITLE = "Deaths by cause";

  /** With more points than this, those of each scenario are pooled. */
  private static final int MOST_POINTS = 12;

  /** The deaths in the runs of one point or one scenario. */
  private static final class Count {
    final String name;
    final Map<String, Long> byCause = new TreeMap<>();
    long runs;

    Count(String name) {
      this.name = name;
    }

    void add(String cause, Labels labels) {
      if (!cause.isEmpty() && !cause.equals(Cause.EMIGRATED.name())) {
        byCause.merge(labels.cause(cause), 1L, Long::sum);
      }
    }

    double perRun(String cause) {
      return (double) byCause.getOrDefault(cause, 0L) / runs;
    }
  }

  private Deaths() {}

  /** A chart and a table; nothing if the batch recorded no death. */
  public static List<Figure> of(ResultFolder results) {
    List<Count> counts =
        results.table(AnimalsFeature.TABLE).map(table -> count(results, table)).orElse(List.of());
    Map<String, Long> totals = new TreeMap<>();
    counts.forEach(count -> count.byCause.forEach((cause, n) -> totals.merge(cause, n, Long::sum)));
    List<String> causes = new ArrayList<>(totals.keySet());
    causes.sort(Comparator.comparingLong(cause -> -totals.getOrDefault(cause, 0L)));
    String caption =
        "Over the whole run, with any burn-in. An event's kills are under its name; young that die"
            + " with their mother are orphaned."
            + (results.plan().pointCount() > MOST_POINTS ? " The design's points are pooled." : "");
    return causes.isEmpty()
        ? List.of()
        : List.of(chart(counts, causes, caption), table(counts, causes, caption));
  }

  private static List<Count> count(ResultFolder results, StoredTable animals) {
    Plan plan = results.plan();
    int pooled = plan.pointCount() > MOST_POINTS ? plan.pointsPerScenario() : 1;
    List<Count> counts = new ArrayList<>();
    for (int first = 0; first < plan.pointCount(); first += pooled) {
      Count count =
          new Count(pooled > 1 ? results.point(first).scenario() : Case.of(results, first).name());
      for (int point = first; point < first + pooled; point++) {
        if (results.point(point).setup().features().isOn(AnimalsFeature.Keys.class)) {
          count.runs += results.point(point).finishedRuns();
          animals.forEach(point, row -> count.add(row.text("cause"), plan.labels()));
        }
      }

      counts.add(count);
    }
    counts.removeIf(count -> count.runs == 0);
    return counts;
  }

  private static Chart chart(List<Count> counts, List<String> causes, String caption) {
    double[] places = new double[causes.size()];
    Arrays.setAll(places, place -> place);
    List<Series> series = new ArrayList<>();
    for (Count count : counts) {
      double[] means = causes.stream().mapToDouble(count::perRun).toArray();
      series.add(
          Series.of(count.name.isEmpty() ? "Deaths" : count.name, Series.Kind.BARS, places, means));
    }
    return new Chart(
        TITLE,
        caption,
        Axis.categories("Cause", causes),
        Axis.of("Deaths", "mean per run"),
        series);
  }

  private static Table table(List<Count> counts, List<String> causes, String caption) {
    boolean named = !counts.get(0).name.isEmpty();
    List<List<String>> rows = new ArrayList<>();
    for (Count count : counts) {
      long all = count.byCause.values().stream().mapToLong(Long::longValue).sum();
      for (String cause : causes) {
        long deaths = count.byCause.getOrDefault(cause, 0L);
        List<String> row =
            List.of(
                count.name,
                cause,
                ReportText.number(count.perRun(cause)),
                all == 0 ? "" : ReportText.percent((double) deaths / all),
                ReportText.grouped(deaths));
        rows.add(row.subList(named ? 0 : 1, row.size()));
      }
    }
    List<String> header =
        List.of("Case", "Cause", "Mean per run", "Share of deaths", "In all runs");
    return new Table(
        TITLE + ", in numbers", caption, header.subList(named ? 0 : 1, header.size()), rows);
  }
}
