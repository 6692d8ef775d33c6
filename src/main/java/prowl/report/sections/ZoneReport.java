package prowl.report.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import prowl.experiment.ResultFolder;
import prowl.experiment.StoredTable;
import prowl.experiment.design.Plan;
import prowl.features.ZoneCensus;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.figure.Series;
import prowl.figure.Table;
import prowl.report.render.ReportText;
import prowl.report.render.Section;
import prowl.statistics.Percentiles;
import prowl.statistics.Tally;
import prowl.support.Numbers;

/** Each zone's numbers and genes through time, and the animals that moved between zones. */
public final class ZoneReport {
  private static final int MOST_ZONES_DRAWN = 12;
  private static final int OPEN_ROWS = 24;

  /** A point whose zones are shown. */
  record Shown(int point, Case of, ZoneValues values) {}

  private final ResultFolder results;
  private final List<Shown> cases = new ArrayList<>();

  private ZoneReport(ResultFolder results) {
    this.results = results;
    results.table(ZoneCensus.FILE).ifPresent(this::read);
  }

  /** Adds nothing if the batch has no zones. */
  public static void add(ResultFolder results, Section section) {
    new ZoneReport(results).addTo(section);
  }

  /** The zones at the end and the moves between them, if they cover the batch in a few rows. */
  public static List<Table> shortTables(ResultFolder results) {
    Plan plan = results.plan();
    if (plan.pointCount() > DesignReport.MAX_LINES || plan.replicates() > ZoneValues.MOST_RUNS) {
      return List.of();
    }
    ZoneReport report = new ZoneReport(results);
    return Stream.of(report.ends(), new ZonePairs(results, report.cases).moves())
        .filter(table -> !table.rows().isEmpty() && table.rows().size() <= OPEN_ROWS)
        .toList();
  }

  private void read(StoredTable table) {
    Plan plan = results.plan();
    int stride = plan.pointCount() <= DesignReport.MAX_LINES ? 1 : plan.pointsPerScenario();
    for (int i = 0; i < plan.pointCount() && cases.size() < DesignReport.MAX_LINES; i += stride) {
      ZoneValues values = new ZoneValues(table, i);
      if (!values.zones().isEmpty()) {
        cases.add(new Shown(i, Case.of(results, i), values));
      }
    }
  }

  private void addTo(Section section) {
    Plan plan = results.plan();
    if (cases.isEmpty()) {
      return;
    }
    if (cases.size() < plan.pointCount()) {
      String names = String.join("; ", cases.stream().map(one -> one.of.name()).toList());
      section.say("Shown here: " + names + ". zones.csv and moves.csv have every run with zones.");
    }
    if (plan.replicates() > ZoneValues.MOST_RUNS) {
      section.say(
          "Numbers by zone are from the first "
              + ReportText.count(ZoneValues.MOST_RUNS, "run")
              + ".");
    }
    addTable(ends(), section);
    addCharts(section);
    addMoves(section);
    results
        .table(ZoneCensus.FST_FILE)
        .ifPresent(fst -> addTable(new ZonePairs(results, cases).fst(fst), section));
  }

  private Table ends() {
    long runs = results.plan().replicates();
    int tail = runs < Case.RUNS_FOR_PERCENTILES ? 0 : 5;
    List<List<String>> rows = new ArrayList<>();
    for (String zone : zones()) {
      for (Shown one :
          cases.stream().filter(shown -> shown.values.zones().contains(zone)).toList()) {
        double[] last = one.values.last(zone, "population");
        Arrays.sort(last);
        long empty = Arrays.stream(last).filter(animals -> animals == 0).count();
        rows.add(
            List.of(
                zone,
                one.of.name(),
                mean(one.values.at(0, zone, "population")),
                ReportText.number(Percentiles.ofSorted(last, 50)),
                ReportText.span(
                    Math.rint(Percentiles.ofSorted(last, tail)),
                    Math.rint(Percentiles.ofSorted(last, 100 - tail))),
                empty + " of " + last.length,
                mean(one.values.last(zone, "gene_diversity")),
                mean(one.values.last(zone, "inbreeding"))));
      }
    }
    return new Table(
        "Each zone at the end",
        "An animal counts in the zone where it is. Genetic measures are means of the runs in which the zone has animals.",
        List.of(
            "Zone",
            "Scenario",
            "Mean at the start",
            "Median population",
            tail == 0 ? "Range of all runs" : "Range of 9 in 10 runs",
            "Runs with none left",
            "Gene diversity",
            "Inbreeding (F)"),
        rows);
  }

  /** One case has a line for each zone. Several have a chart for each zone, and a line each. */
  private void addCharts(Section section) {
    List<String> zones = zones().stream().limit(MOST_ZONES_DRAWN).toList();
    if (zones.size() < zones().size()) {
      section.say("The first " + MOST_ZONES_DRAWN + " zones are drawn.");
    }
    Axis animals =
        Axis.of("Population", cases.get(0).of.measure("population").orElseThrow().unit());
    for (Map.Entry<String, Axis> measure :
        List.of(
            Map.entry("population", animals),
            Map.entry("gene_diversity", Axis.of("Gene diversity", "share")))) {
      String title = measure.getValue().label() + " by zone";
      if (cases.size() == 1) {
        chart(title, "", measure.getValue(), measure.getKey(), zones).ifPresent(section::add);
      } else {
        zones.forEach(
            zone ->
                chart(
                        title + " (" + zone + ")",
                        "",
                        measure.getValue(),
                        measure.getKey(),
                        List.of(zone))
                    .ifPresent(section::add));
      }
    }
    // Every zone's row has the same FST.
    String meaning = "0 if the zones share their genes, and 1 if they share none. ";
    chart("FST among the zones", meaning, Axis.of("FST", ""), "fst", zones.subList(0, 1))
        .ifPresent(section::add);
  }

  private Optional<Chart> chart(
      String title, String meaning, Axis y, String measure, List<String> zones) {
    List<Case> all = cases.stream().map(Shown::of).toList();
    List<Series> lines = new ArrayList<>();
    for (Shown one : cases) {
      for (String zone : zones.stream().filter(zone -> one.values.has(zone, measure)).toList()) {
        String name = cases.size() > 1 ? one.of.name() : measure.equals("fst") ? "FST" : zone;
        lines.add(one.values.line(name, zone, measure, Years.among(one.of, all)));
      }
    }
    return TimeCharts.chart(title, meaning + TimeCharts.caption(lines, all), y, lines, all);
  }

  private void addMoves(Section section) {
    Table moves = new ZonePairs(results, cases).moves();
    for (Shown one : cases) {
      boolean none = moves.rows().stream().noneMatch(row -> row.get(0).equals(one.of.name()));
      if (none && one.values.zones().size() > 1) {
        String where = one.of.name().isEmpty() ? "No" : "In “" + one.of.name() + "”, no";
        section.say(where + " animal that was born in one zone settled in another.");
      }
    }
    addTable(moves, section);
  }

  private static void addTable(Table table, Section section) {
    if (table.rows().size() <= OPEN_ROWS) {
      section.add(table);
    } else {
      section.fold(table, Set.of());
    }
  }

  private List<String> zones() {
    return cases.stream().flatMap(one -> one.values.zones().stream()).distinct().toList();
  }

  private static String mean(double[] values) {
    return Numbers.rounded(Numbers.tidy(Tally.of(values).mean()), 3);
  }
}
