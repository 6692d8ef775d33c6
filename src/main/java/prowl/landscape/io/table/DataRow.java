package prowl.landscape.io.table;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import prowl.landscape.io.Choices;
import prowl.support.BadInput;
import prowl.support.Internal;

/** One row of a {@link DataTable}. A value that is asked for and missing is refused. */
public final class DataRow {
  private final DataTable table;
  private final RawRow raw;
  private final int index;

  DataRow(DataTable table, RawRow raw, int index) {
    this.table = table;
    this.raw = raw;
    this.index = index;
  }

  /** The row's place among the rows of data, from 0. */
  public int index() {
    return index;
  }

  /** The line of the file, or the row of the sheet, from 1. */
  public long line() {
    return raw.line();
  }

  /** The cell as it is written, without spaces round it; empty if the table lacks the column. */
  public String cell(Column column) {
    return table.cells(column).map(cells -> cells.of(raw)).orElse("");
  }

  /** Whether the cell is empty, or says NA, N/A, NaN, NULL, unknown, "?", "." or "-". */
  public boolean isMissing(Column column) {
    return TableNumbers.isUnknown(cell(column));
  }

  public String text(Column column) {
    return value(column, (cells, cell) -> cell);
  }

  public Optional<String> optionalText(Column column) {
    return isMissing(column) ? Optional.empty() : Optional.of(cell(column));
  }

  /** Whether {@link #number} would find digits here. */
  public boolean isNumber(Column column) {
    return table.cells(column).filter(cells -> cells.isNumber(cells.of(raw))).isPresent();
  }

  /** A finite number. A percentage is given as a share: "5%" is 0.05. */
  public double number(Column column) {
    return value(column, ColumnCells::number);
  }

  public OptionalDouble optionalNumber(Column column) {
    return isMissing(column) ? OptionalDouble.empty() : OptionalDouble.of(number(column));
  }

  /** Reads a part of a cell, such as one end of the range "2,5-4", as the column's numbers are. */
  public double numberIn(Column column, String part) {
    return value(column, (cells, cell) -> cells.number(part.strip()));
  }

  /** Whether a sex is female: F, female or 2 as against M, male or 1, in several languages. */
  public boolean isFemale(Column column) {
    return value(column, ColumnCells::isFemale);
  }

  /** A date in any usual spelling. A month alone is its 1st, and a year alone its 1 January. */
  public LocalDate date(Column column) {
    return value(column, ColumnCells::date);
  }

  /** A year such as 2018 or 2018.5 as it stands, or a date as a year with a fraction. */
  public double year(Column column) {
    return value(column, ColumnCells::year);
  }

  /** The file and the line, for a refusal that is made once the table has been read. */
  @Internal
  public String place() {
    return table.place() + ": line " + line();
  }

  /** A refusal that names the file and the line. */
  public BadInput bad(String fault) {
    return table.bad(raw.bad(fault).getMessage());
  }

  /** A refusal that names the file, the line and the column. */
  public BadInput bad(Column column, String fault) {
    String name = table.cells(column).map(ColumnCells::name).orElse(column.name());
    return table.bad("line " + line() + ", column " + Choices.excerpt(name) + ": " + fault);
  }

  RawRow raw() {
    return raw;
  }

  private <T> T value(Column column, BiFunction<ColumnCells, String, T> reader) {
    ColumnCells cells = table.cells(column).orElseThrow(() -> table.lacks(column));
    if (isMissing(column)) {
      throw bad(column, "the value is missing. Fill it in, or delete the row.");
    }
    try {
      return reader.apply(cells, cells.of(raw));
    } catch (BadInput e) {
      throw bad(column, e.getMessage());
    }
  }
}
