package prowl.report.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import prowl.experiment.ResultFolder;
import prowl.experiment.StoredTable;
import prowl.features.ZoneMoves;
import prowl.figure.Table;
import prowl.statistics.Tally;
import prowl.support.Numbers;

/** Tables with a row for each pair of zones: the animals that moved, and the genetic difference. */
record ZonePairs(ResultFolder results, List<ZoneReport.Shown> cases) {
  Table moves() {
    List<List<String>> rows = new ArrayList<>();
    Optional<StoredTable> table = results.table(ZoneMoves.FILE);
    for (ZoneReport.Shown one : cases) {
      Map<List<String>, double[]> sums = new LinkedHashMap<>();
      table.ifPresent(moves -> moves.forEach(one.point(), row -> addMove(row, sums)));
      double runs = (double) one.of().point().finishedRuns();
      for (List<String> pair :
          sums.keySet().stream().sorted(Comparator.comparing(Object::toString)).toList()) {
        double[] sum = Objects.requireNonNull(sums.get(pair));
        rows.add(
            List.of(
                one.of().name(),
                pair.get(0),
                pair.get(1),
                Numbers.rounded(sum[0] / runs, 2),
                Numbers.rounded(sum[1] / runs, 2),
                Math.round(sum[2]) + " of " + Math.round(runs)));
      }
    }
    return new Table(
        "Who moved, and who bred",
        "Animals that were born in one zone and settled in another, as a mean for a whole run.",
        List.of(
            "Scenario",
            "Born in",
            "Settled in",
            "Animals",
            "Of those, had young there",
            "Runs with any"),
        rows);
  }

  private static void addMove(StoredTable.Row row, Map<List<String>, double[]> sums) {
    double[] sum =
        sums.computeIfAbsent(List.of(row.text("from"), row.text("to")), pair -> new double[3]);
    sum[0] += row.number("settled");
    sum[1] += row.number("bred");
    sum[2]++;
  }

  Table fst(StoredTable table) {
    List<List<String>> rows = new ArrayList<>();
    for (ZoneReport.Shown one : cases) {
      Map<List<String>, Tally> pairs = new LinkedHashMap<>();
      table.forEach(
          one.point(),
          row ->
              pairs
                  .computeIfAbsent(
                      List.of(row.text("zone"), row.text("other_zone")), pair -> new Tally())
                  .add(row.number("fst")));
      pairs.forEach(
          (pair, fst) ->
              rows.add(
                  List.of(
                      one.of().name(),
                      pair.get(0),
                      pair.get(1),
                      Numbers.rounded(fst.mean(), 2),
                      Long.toString(fst.count()))));
    }
    return new Table(
        "FST between each pair of zones, at the end",
        "A mean of the runs in which both zones have animals.",
        List.of("Scenario", "Zone", "Other zone", "FST", "Runs"),
        rows);
  }
}
