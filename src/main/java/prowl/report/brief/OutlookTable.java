package prowl.report.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import prowl.experiment.Manifest;
import prowl.figure.Table;
import prowl.report.sections.Case;

/** The brief's table: a row for each case, with its risk, its population and its difference. */
final class OutlookTable {
  /** More would not fit on the sheet. */
  static final int MAX_ROWS = 10;

  private record Row(String name, Outlook outlook, String difference) {}

  private final String firstHeading;
  private final Optional<Manifest.Column> further;
  private final List<Row> rows = new ArrayList<>();

  OutlookTable(String firstHeading, Optional<Manifest.Column> further) {
    this.firstHeading = firstHeading;
    this.further = further;
  }

  void add(String name, Outlook outlook, String difference) {
    rows.add(new Row(name, outlook, difference));
  }

  Table table(String lastHeading, String remark) {
    Outlook first =
        rows.stream()
            .map(Row::outlook)
            .filter(o -> o.runs() > 0)
            .findFirst()
            .orElse(rows.get(0).outlook);
    boolean oneYear =
        rows.stream()
            .allMatch(
                row -> row.outlook.runs() == 0 || row.outlook.endYear().equals(first.endYear()));
    String year = oneYear ? first.endYear() : "the end";
    boolean many = rows.stream().anyMatch(row -> row.outlook.runs() > 1);
    List<String> ranges =
        rows.stream()
            .filter(row -> row.outlook.runs() > 1)
            .map(row -> row.outlook.rangeHolds())
            .distinct()
            .toList();
    List<String> header =
        List.of(
            firstHeading,
            "Runs end in",
            (many ? "Risk of extinction by " : "Extinction by ") + year,
            (many ? "Risk of falling " : "Falling ") + first.of.underThreshold(),
            (many ? "Median population" : "Population") + (oneYear ? " in " : " at ") + year,
            "Range of " + (ranges.size() == 1 ? ranges.get(0) : "the runs"),
            further.map(first.of.names()::valueLabel).orElse(""),
            lastHeading);
    boolean thresholdTells = thresholdTells(first);
    List<List<String>> cells = new ArrayList<>();
    for (Row row : rows) {
      Outlook one = row.outlook;
      cells.add(
          List.of(
              row.name,
              oneYear ? "" : one.endYear(),
              one.risk("extinct"),
              thresholdTells ? one.riskOfFallingLow() : "",
              one.median(),
              one.range(),
              further.map(measure -> one.mean(measure.name())).orElse(""),
              row.difference));
    }
    String caption =
        many
            ? "Each run is one possible future. Brackets hold 95% intervals, which more runs would narrow. "
            : "Each row is one run. Many are needed for a risk. ";
    String range =
        ranges.size() > 1
            ? "A range holds 9 in 10 runs, or all if there are under "
                + Case.RUNS_FOR_PERCENTILES
                + ". "
            : "";
    return new Table("", (caption + range + remark).strip(), header, cells);
  }

  /** Whether the cases share a threshold, and falling under it is more than dying out. */
  private boolean thresholdTells(Outlook first) {
    return rows.stream()
            .allMatch(row -> row.outlook.of.underThreshold().equals(first.of.underThreshold()))
        && rows.stream().anyMatch(row -> row.outlook.thresholdTells());
  }
}
