package prowl.landscape.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import prowl.landscape.Crs;
import prowl.landscape.VectorLayer;
import prowl.landscape.io.Choices;
import prowl.landscape.io.FeatureCollector;
import prowl.landscape.io.GisFiles;
import prowl.landscape.io.Source;
import prowl.support.BadInput;
import prowl.support.Bundled;
import prowl.support.InputFile;
import prowl.support.Inputs;
import prowl.support.Internal;
import prowl.support.Spelling;

/**
 * A user's table with a header, from an Excel workbook or from text with any separator, decimal
 * mark and encoding. Titles, comments, a row of units, row names, totals and empty rows are left
 * out. Every refusal names the file, and the line and column where there is one. For one thread.
 *
 * <pre>{@code
 * Column id = Column.named("id", "animal");
 * Column age = Column.named("age_years", "age");
 * Column mother = Column.named("mother", "dam").optional();
 * List<Founder> founders = DataTable.read(file, inputs, id, age, mother)
 *     .map(row -> new Founder(row.text(id), row.number(age), row.optionalText(mother)));
 * }</pre>
 *
 * <p>After the file's name, {@code #sheet=} chooses a workbook's sheet, {@code #dates=dmy} or
 * {@code mdy} gives the order of dates, and {@code #x=}, {@code #y=} and {@code #crs=} describe
 * places.
 */
public final class DataTable {
  static final int MOST_PROBLEMS = 20;

  private final InputFile file;
  private final Source source;
  private final RawTable table;
  private final Header header;
  private final List<DataRow> rows = new ArrayList<>();
  private final Map<Column, Optional<ColumnCells>> found = new HashMap<>();
  private @Nullable TableNumbers numbers;

  private DataTable(InputFile file, Source source, RawTable table) {
    this.file = file;
    this.source = source;
    this.table = table;
    header = new Header(table.header());
    table.body().forEach(row -> rows.add(new DataRow(this, row, rows.size())));
  }

  /**
   * Reads a table, and refuses it if a required column is missing. The header is the row that has
   * most of {@code columns}, so name the optional ones too. The table may have others.
   */
  public static DataTable read(InputFile file, Inputs inputs, Column... columns) {
    List<Column> known = List.of(columns);
    DataTable table = GisFiles.reading(file, inputs, source -> read(file, source, known));
    BadInput.ifAny(
        known.stream()
            .filter(column -> !table.has(column) && column.required())
            .map(column -> table.lacks(column).getMessage())
            .toList());
    return table;
  }

  private static DataTable read(InputFile file, Source source, List<Column> known)
      throws IOException {
    RawTable table =
        RawTable.readBest(
            source,
            head -> Header.fit(head, known),
            "has no header. Put the names of the columns in the first row.");
    List.of("x", "y", "dates").forEach(source::take);
    source.refuseOtherOptions("table");
    return new DataTable(file, source, table);
  }

  public InputFile file() {
    return file;
  }

  /** The rows of data, in the file's order. There may be none. */
  public List<DataRow> rows() {
    return List.copyOf(rows);
  }

  /** Turns each row into a value. If rows are refused, the first 20 are reported together. */
  public <T> List<T> map(Function<DataRow, T> reader) {
    List<T> values = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    for (int i = 0; i < rows.size() && problems.size() < MOST_PROBLEMS; i++) {
      try {
        values.add(reader.apply(rows.get(i)));
      } catch (BadInput e) {
        boolean placed = e.getMessage().startsWith(place() + ": ");
        problems.add((placed ? e : rows.get(i).bad(e.getMessage())).getMessage());
      }
    }
    BadInput.ifAny(problems.stream().distinct().toList());
    return values;
  }

  public boolean has(Column column) {
    return cells(column).isPresent();
  }

  /** Every column that has a name, as the file spells it. R's column of row names has none. */
  public List<Column> columns() {
    return otherColumns();
  }

  /** The same, without those that match one of {@code known}. */
  public List<Column> otherColumns(Column... known) {
    List<Integer> taken = List.of(known).stream().flatMap(c -> header.find(c).stream()).toList();
    return IntStream.range(0, table.header().size())
        .filter(i -> !taken.contains(i) && !table.header().get(i).isEmpty())
        .mapToObj(i -> Column.named(table.header().get(i)))
        .toList();
  }

  /** Refuses rows that stop early. Otherwise their last cells count as missing. */
  public void refuseShortRows() {
    int width = table.header().size();
    for (DataRow row : rows) {
      if (row.raw().width() < width) {
        throw row.bad(
            (row.raw().width() + " values, where the header has " + width)
                + ". Give every column a value, or NA.");
      }
    }
  }

  /** Whether there are columns of x and y, or of longitude and latitude. */
  public boolean hasPlaces() {
    return GisFiles.reading(file, () -> coordinates().isPresent());
  }

  /**
   * A feature for each row, with no shape where the row has no place. A UTM zone with no letter is
   * taken to be in the hemisphere of {@code landscape}.
   */
  @Internal
  public VectorLayer points(@Nullable Crs landscape) {
    FeatureCollector features = new FeatureCollector();
    return GisFiles.reading(
        file,
        () -> {
          PointsReader reader = new PointsReader(table, coordinates().orElseThrow());
          return features.toLayer(reader.read(source, features, false, landscape));
        });
  }

  /** A refusal of the table as a whole, with the file's name in front. */
  public BadInput bad(String fault) {
    return new BadInput(fault).at(place());
  }

  /** Tells the user something about this table that is not an error. */
  public void note(String sentence) {
    source.note(sentence);
  }

  Optional<ColumnCells> cells(Column column) {
    return found.computeIfAbsent(column, this::find);
  }

  BadInput lacks(Column column) {
    List<String> names = columns().stream().map(Column::name).toList();
    String hint = Spelling.suggestion(column.name(), names).replace("Did you mean", "Is it");
    return bad(
        ("line " + table.rows().get(0).line() + ": there is no column named " + column.name())
            + (". The columns are: " + Choices.list(names) + "." + hint)
            + " Add the column, or rename it.");
  }

  /** The decimal mark that the whole table shows, for a column that shows none. */
  TableNumbers numbers() {
    if (numbers == null) {
      numbers =
          new TableNumbers(
              table.body().stream().flatMap(r -> r.cells().stream()), table.delimiter());
    }
    return numbers;
  }

  private Optional<ColumnCells> find(Column column) {
    List<Integer> places = header.find(column);
    if (places.size() > 1) {
      throw bad(
          ("line " + table.rows().get(0).line() + ": columns " + (places.get(0) + 1) + " and ")
              + (places.get(1) + 1 + " are both " + column.name() + ". Delete or rename one."));
    }
    return places.stream().findFirst().map(i -> new ColumnCells(this, table, i, column));
  }

  private Optional<CoordinateColumns> coordinates() {
    String x = file.option("x").orElse("");
    String y = file.option("y").orElse("");
    Optional<CoordinateColumns> columns = CoordinateColumns.find(table.header(), x, y);
    BadInput.unless(
        columns.isPresent() || x.isEmpty(), "it has no columns named " + x + " and " + y + ".");
    if (columns.isEmpty()) {
      CoordinateColumns.refuseHalfAPair(table.header());
    }
    return columns;
  }

  String place() {
    return Bundled.describe(file.path());
  }
}
