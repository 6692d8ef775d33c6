package prowl.experiment.design;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import prowl.landscape.io.table.Column;
import prowl.landscape.io.table.DataRow;
import prowl.landscape.io.table.DataTable;
import prowl.parameters.InlineTable;
import prowl.support.InputFile;
import prowl.support.Inputs;
import prowl.support.Numbers;

/** The dated counts that a {@link Fit} is made to, in order of time. */
final class Observations {
  static final String TABLE = "observations";

  private static final Column YEAR =
      Column.named("year", "date", "calendar_year", "survey_year", "time");
  private static final Column MEASURE = Column.named("measure", "variable", "quantity");
  private static final Column VALUE = Column.named("value", "count", "estimate");
  private static final Column SE =
      Column.named("se", "standard_error", "std_error", "std_err", "stderr");
  private static final Column ZONE = Column.named("zone", "reserve", "site").optional();
  private static final List<String> NAMES = List.of("year", "measure", "zone", "value", "se");

  /**
   * One row of the table.
   *
   * @param zone empty for the whole population
   * @param place its file and line, for a refusal
   */
  record Count(double year, String measure, String zone, double value, double se, String place) {
    /** What was counted, such as "adults in Bardiya". */
    String subject() {
      return measure + (zone.isEmpty() ? "" : " in " + zone);
    }

    String name() {
      return subject() + ", year " + Numbers.rounded(year, 6);
    }
  }

  private final List<Count> counts;

  private Observations(List<Count> counts) {
    this.counts =
        counts.stream()
            .sorted(
                Comparator.comparingDouble(Count::year)
                    .thenComparing(Count::subject)
                    .thenComparingDouble(Count::value))
            .toList();
  }

  static Observations read(InputFile file) {
    DataTable table = DataTable.read(file, new Inputs(), YEAR, MEASURE, VALUE, SE, ZONE);
    if (table.rows().isEmpty()) {
      throw table.bad("it has no counts under its header");
    }
    return new Observations(table.map(Observations::count));
  }

  private static Count count(DataRow row) {
    if (row.number(SE) < 0) {
      throw row.bad(SE, "a standard error cannot be negative");
    }
    return new Count(
        row.year(YEAR),
        measureName(row.text(MEASURE)),
        row.optionalText(ZONE).orElse(""),
        row.number(VALUE),
        row.number(SE),
        row.place());
  }

  /** Turns "Adult females-Cubs" into "adult_females - cubs". */
  private static String measureName(String typed) {
    return typed
        .strip()
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\s*([-+])\\s*", "$1")
        .replaceAll("[\\s.]+", "_")
        .replaceAll("[-+]", " $0 ");
  }

  static Observations stored(InlineTable table) {
    double[] years = table.numbers("year");
    double[] values = table.numbers("value");
    double[] errors = table.numbers("se");
    return new Observations(
        IntStream.range(0, table.rows())
            .mapToObj(
                i ->
                    new Count(
                        years[i],
                        table.column("measure").get(i).toString(),
                        table.column("zone").get(i).toString(),
                        values[i],
                        errors[i],
                        "observation " + (i + 1)))
            .toList());
  }

  List<Count> counts() {
    return counts;
  }

  String toToml() {
    return InlineTable.of(
            NAMES,
            counts.stream().map(c -> List.of(c.year, c.measure, c.zone, c.value, c.se)).toList())
        .toToml(TABLE);
  }
}
