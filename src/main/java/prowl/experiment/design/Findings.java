package prowl.experiment.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import prowl.engine.Labels;
import prowl.figure.Axis;
import prowl.figure.Figure;
import prowl.figure.Table;
import prowl.parameters.Values;
import prowl.support.Internal;
import prowl.support.Numbers;
import prowl.support.Warnings;

/** What a design makes of its results: more CSV files, figures for the report, and warnings. */
public final class Findings {
  /** A CSV file of a result folder. */
  public record Sheet(String fileName, List<String> header, List<List<String>> rows) {}

  /** Heads the last column of a table whose first has the label of each key. */
  @Internal public static final String KEY = "Key";

  private final Map<String, Sheet> sheets = new LinkedHashMap<>();
  private final List<Figure> figures = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> headlines = new ArrayList<>();
  private final Map<String, List<Figure>> sections = new LinkedHashMap<>();
  private final Labels labels;
  private String scenario = "";

  Findings(Labels labels) {
    this.labels = labels;
  }

  Labels labels() {
    return labels;
  }

  public List<Sheet> sheets() {
    return List.copyOf(sheets.values());
  }

  /** Its tables are short enough to print. */
  public List<Figure> figures() {
    return List.copyOf(figures);
  }

  /** Figures that stand under headings of their own, such as those of a fit. */
  @Internal
  public Map<String, List<Figure>> sections() {
    return Collections.unmodifiableMap(sections);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The design's answer, in a few sentences for the top of the report and the terminal. */
  @Internal
  public List<String> headlines() {
    return List.copyOf(headlines);
  }

  void headline(String sentence) {
    headlines.add(Warnings.about(scenario, sentence));
  }

  /** Says which named scenario the rows, figures and notes that follow belong to. */
  void beginScenario(String name) {
    scenario = name;
  }

  /** Begins a file, unless an earlier scenario has. */
  void beginSheet(String fileName, List<String> header) {
    List<String> columns = new ArrayList<>(scenario.isEmpty() ? List.of() : List.of("scenario"));
    columns.addAll(header);
    sheets.putIfAbsent(fileName, new Sheet(fileName, columns, new ArrayList<>()));
  }

  void addRow(String fileName, List<?> cells) {
    List<String> row = new ArrayList<>(scenario.isEmpty() ? List.of() : List.of(scenario));
    cells.forEach(cell -> row.add(cell instanceof Double x ? Numbers.exact(x) : Values.text(cell)));
    Objects.requireNonNull(sheets.get(fileName)).rows.add(row);
  }

  void add(Figure figure) {
    figures.add(figure);
  }

  void add(String heading, Figure figure) {
    sections.computeIfAbsent(heading, name -> new ArrayList<>()).add(figure);
  }

  void note(String sentence) {
    notes.add(Warnings.about(scenario, sentence));
  }

  void warn(String sentence) {
    note(Warnings.of(sentence));
  }

  /** A table of rows that each begin with a key. The key moves to the end, and its label leads. */
  Table byKey(String title, String caption, List<String> columns, List<List<String>> rows) {
    return new Table(
        title,
        caption,
        between("Setting", columns, KEY),
        rows.stream()
            .map(row -> between(labels.key(row.get(0)), row.subList(1, row.size()), row.get(0)))
            .toList());
  }

  private static List<String> between(String first, List<String> middle, String last) {
    return Stream.of(List.of(first), middle, List.of(last)).flatMap(List::stream).toList();
  }

  /** An axis with a place for each key. */
  Axis axisOf(List<String> keys) {
    return Axis.categories("Setting", keys.stream().map(labels::key).toList());
  }

  /** A figure's title, with the scenario that it belongs to. */
  String title(String text) {
    return scenario.isEmpty() ? text : text + " (" + scenario + ")";
  }
}
