package prowl.report.sections;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import prowl.engine.Labels;
import prowl.engine.Setup;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Plan;
import prowl.figure.Table;
import prowl.parameters.Key;
import prowl.parameters.Schema;
import prowl.parameters.Values;
import prowl.report.render.ReportText;
import prowl.report.render.Section;
import prowl.scenario.Event;
import prowl.support.Wording;

/** The settings of a batch, and how they differ: from the defaults, and between cases. */
public final class Settings {
  private static final int MAX_COLUMNS = 12;

  private Settings() {}

  public static void add(ResultFolder results, Section section) {
    Plan plan = results.plan();
    Setup<?> base = plan.pointCount() == 1 ? results.point(0).setup() : plan.base();
    Map<String, String> defaults = texts(Setup.of(base.model()));
    Map<String, String> values = texts(base);
    List<String> variedKeys =
        plan.pointCount() == 1
            ? List.of()
            : plan.variedKeys().stream().map(base::canonicalName).toList();
    Labels labels = Labels.of(base);
    List<List<String>> changed = new ArrayList<>();
    List<List<String>> all = new ArrayList<>();
    Set<Integer> marked = new HashSet<>();
    for (Key key : base.keys()) {
      boolean varied = variedKeys.contains(key.name());
      String value = varied ? "varied" : values.getOrDefault(key.name(), "");
      String usual = defaults.getOrDefault(key.name(), "");
      String label = labels.key(key.name());
      String unit = Wording.unit(key.unit());
      if (!value.equals(usual)) {
        marked.add(all.size());
      }
      if (!value.equals(usual) && !varied) {
        changed.add(List.of(label, shown(value), shown(usual), unit, key.name()));
      }
      String mark = value.equals(usual) ? "" : "●";
      all.add(
          List.of(
              mark,
              label,
              key.name(),
              shown(value),
              unit,
              key.help(),
              mark.isEmpty() ? key.source() : ""));
    }
    String preset = base.model().defaultPreset();
    String usual =
        preset.isEmpty() ? "the model's defaults" : "the default preset, “" + preset + "”";
    section.say(
        marked.isEmpty() && plan.pointCount() == 1
            ? "Every setting has its value from " + usual + "."
            : "");
    section.add(
        new Table(
            "Changed from " + usual,
            "",
            List.of("Setting", "Value", "Default", "Unit", "Key"),
            changed));
    section.add(events(base.events(), variedKeys));
    section.add(varied(plan));
    addScenarios(results, section);
    section.fold(
        new Table(
            "All " + all.size() + " settings",
            marked.isEmpty() ? "" : "● differs from " + usual + ".",
            List.of("", "Setting", "Key", "Value", "Unit", "Meaning", "Source"),
            all),
        marked);
    section.fold(columns(results), Set.of());
    if (plan.pointCount() > 1) {
      section.foldCode("The whole experiment, as a file", plan.toToml());
    }
  }

  private static Table varied(Plan plan) {
    List<List<String>> rows = new ArrayList<>();
    for (String key : plan.variedKeys()) {
      rows.add(List.of(plan.labels().key(key), plan.valuesOf(key), plan.labels().unit(key), key));
    }
    return new Table("Varied", "", List.of("Setting", "Values", "Unit", "Key"), rows);
  }

  /** For a reader who goes on to the CSV files. */
  private static Table columns(ResultFolder results) {
    Labels labels = results.plan().labels();
    List<List<String>> rows = new ArrayList<>();
    results
        .manifest()
        .measures()
        .forEach(m -> rows.add(List.of(labels.measure(m.name()), m.name(), "runs.csv")));
    results
        .estimates()
        .forEach(e -> rows.add(List.of(labels.estimate(e), e.name(), "estimates.csv")));
    return new Table(
        "What the result files call each result", "", List.of("Result", "Name", "File"), rows);
  }

  private static void addScenarios(ResultFolder results, Section section) {
    List<String> names = results.plan().scenarios();
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < names.size() && i <= MAX_COLUMNS; i++) {
      cases.add(Case.of(results, i * results.plan().pointsPerScenario()).named(names.get(i)));
    }
    section.add(differing("What sets the scenarios apart", cases, true));
  }

  /**
   * A row for each key on which the cases disagree, and a column for each case.
   *
   * @param wholeDesigns whether each case stands for all the points of its design
   */
  public static Table differing(String title, List<Case> all, boolean wholeDesigns) {
    List<Case> cases = all.subList(0, Math.min(all.size(), MAX_COLUMNS));
    List<Map<String, String>> columns = new ArrayList<>();
    List<String> header = new ArrayList<>(List.of("Setting"));
    Set<String> keys = new LinkedHashSet<>();
    for (Case one : cases) {
      Map<String, String> column = new LinkedHashMap<>();
      column.put("model", one.folder().manifest().model());
      column.putAll(texts(one.point().setup()));
      Plan plan = one.folder().plan();
      if (wholeDesigns) {
        plan.variedKeys()
            .forEach(key -> column.replace(one.point().setup().canonicalName(key), "varied"));
      }
      columns.add(column);
      keys.addAll(column.keySet());
      header.add(one.name());
    }
    header.add("Key");
    List<List<String>> rows = new ArrayList<>();
    for (String key : keys) {
      List<String> row = new ArrayList<>();
      columns.forEach(column -> row.add(shown(column.getOrDefault(key, ""))));
      if (new HashSet<>(row).size() > 1) {
        row.add(0, label(key, cases));
        row.add(key);
        rows.add(row);
      }
    }
    String caption = cases.size() < all.size() ? "These are the first " + MAX_COLUMNS + "." : "";
    return new Table(title, caption, header, rows);
  }

  /** An event's number stands for a different event in each case, so it is all that is shared. */
  private static String label(String key, List<Case> cases) {
    String[] parts = key.split("\\.", -1);
    if (parts[0].equals("event")) {
      return "Event " + parts[1] + ": " + parts[2].replace('_', ' ');
    }
    Case owner =
        cases.stream()
            .filter(one -> one.point().setup().hasKey(key))
            .findFirst()
            .orElse(cases.get(0));
    return owner.folder().plan().labels().heading(key);
  }

  private static Table events(List<Event> events, List<String> variedKeys) {
    List<List<String>> rows = new ArrayList<>();
    for (Event event : events) {
      String prefix = "event." + (rows.size() + 1) + ".";
      Predicate<String> varied = field -> variedKeys.contains(prefix + field);
      List<String> fields = new ArrayList<>();
      Schema.of(Event.class)
          .values(event)
          .forEach(
              (name, value) -> {
                String text = varied.test(name) ? "varied" : Values.text(value);
                if (!name.matches("name|kind|.*year") && !text.isEmpty() && !text.equals("[]")) {
                  fields.add(name + " = " + text);
                }
              });
      String kind = varied.test("kind") ? "varied" : Values.text(event.kind());
      rows.add(List.of(event.name(), kind, years(event, varied), String.join(", ", fields)));
    }
    return new Table("Events", "", List.of("Name", "Kind", "Years", "Fields"), rows);
  }

  private static String years(Event event, Predicate<String> varied) {
    if (Stream.of("year", "from_year", "to_year").anyMatch(varied)) {
      return "varied";
    }
    String from = ReportText.number(event.startYear());
    String to = Double.isInfinite(event.endYear()) ? "the end" : ReportText.number(event.endYear());
    return event.endYear() == event.startYear() ? from : from + " to " + to;
  }

  private static Map<String, String> texts(Setup<?> setup) {
    Map<String, String> texts = new LinkedHashMap<>();
    setup.values().forEach((key, value) -> texts.put(key, Values.text(value)));
    return texts;
  }

  private static String shown(String value) {
    return value.isEmpty() ? "–" : value;
  }
}
