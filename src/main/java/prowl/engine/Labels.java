package prowl.engine;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import prowl.parameters.Values;
import prowl.scenario.Event;
import prowl.support.Bundled;
import prowl.support.InputFile;
import prowl.support.Internal;
import prowl.support.Numbers;
import prowl.support.TextFiles;
import prowl.support.Wording;

/**
 * Keys, measures and estimates in words, for readers who have never seen a parameter file. A label
 * comes from the model's {@code models/ID/labels.properties}, or else from the file of shared
 * labels. A name that is in neither is spelt out.
 */
@Internal
public final class Labels {
  private static final String SHARED = "prowl/engine/labels.properties";
  private static final Pattern NUMBER = Pattern.compile("(?<=[._])\\d+(?=[._]|$)");
  private static final Pattern FIELD = Pattern.compile("\\{(\\w+)}");
  private static final Pattern NAME = Pattern.compile("[a-z]+(?:[._][a-z\\d]+)+");

  /** Units that would read oddly after a number. */
  private static final String SILENT_UNITS =
      "|factor|chances?|probability|weight|month|calendar year|week of the year";

  private static final int LONGEST_TYPED = 10;

  private record Named(String label, String unit) {}

  private final List<? extends Setup<?>> setups;
  private final List<Object> levels;
  private final Map<String, Named> keys = new ConcurrentHashMap<>();
  private volatile @Nullable Properties table;

  /**
   * @param setups of one model, such as a batch's scenarios, which may differ in their events
   * @param levels the values that must be told apart, such as the files that a design tries
   */
  public Labels(List<? extends Setup<?>> setups, List<Object> levels) {
    this.setups = setups;
    this.levels = levels;
  }

  public static Labels of(Setup<?> setup) {
    return new Labels(List.of(setup), List.of());
  }

  /** Such as "Survival of breeding females", or "Year of “capture”" for an event's field. */
  public String key(String name) {
    String listed = table().getProperty("key." + name); // Far quicker than finding the key.
    return listed == null || FIELD.matcher(listed).find() ? named(name).label : listed;
  }

  /** A key's label with its unit, to head a column. */
  public String heading(String key) {
    return key(key) + (unit(key).isEmpty() ? "" : " (" + unit(key) + ")");
  }

  /** For advice to change a file, which needs both: “Survival of cubs” (survival.cub). */
  public String keyAndName(String name) {
    return "“" + key(name) + "” (" + name + ")";
  }

  /** A key's unit; empty if it has none, or its label says it. */
  public String unit(String key) {
    Named named = named(key);
    return named.label.matches("(Share|Chance|Multiplier|Ratio) .*")
            && named.unit.matches("share|chance|probability|factor")
        ? ""
        : named.unit;
  }

  /** A key's value with its unit, such as "0.9 per year" or "10%". */
  public String amount(String key, Object value) {
    String unit = named(key).unit;
    if (!(value instanceof Number number) || unit.matches(SILENT_UNITS)) {
      return value(value);
    }
    return unit.matches("share|of land")
        ? Numbers.rounded(100 * Double.parseDouble(value(number)), LONGEST_TYPED) + "%"
        : value(number) + " " + unit;
  }

  /** Such as "Survival of cubs = 0.6 per year". */
  public String setting(String key, Object value) {
    return key(key) + " = " + amount(key, value);
  }

  /** A number as it was typed, or rounded if it was drawn; a file by its name, if that tells. */
  public String value(Object value) {
    String text = Values.text(value);
    if (text.isEmpty()) {
      return "none";
    } else if (value instanceof InputFile) {
      boolean hasNamesake =
          levels.stream().anyMatch(other -> !other.equals(value) && hasSameName(other, value));
      return hasNamesake ? text : fileName(value);
    }
    return value instanceof Double drawn && text.length() > LONGEST_TYPED
        ? Numbers.rounded(drawn, 4)
        : text;
  }

  private static boolean hasSameName(Object other, Object file) {
    return other instanceof InputFile && fileName(other).equals(fileName(file));
  }

  private static String fileName(Object file) {
    return Values.text(file).replaceFirst("^[^#]*[/\\\\]", "");
  }

  /** For a legend or a table, such as "Breeding females". */
  public String measure(String name) {
    return Wording.capital(quantity(name).replaceFirst("^number of ", ""));
  }

  /** A measure as it stands in a sentence, such as "number of breeding females". */
  public String quantity(String name) {
    return Wording.inSentence(find("measure." + name).orElseGet(() -> spelt(name)));
  }

  /** The same for a run's one value, which says so if that is a mean over time. */
  public String quantity(Measure<?> measure) {
    return measure.kind().qualify(quantity(measure.name()));
  }

  /** A model makes up some estimates' names as it goes, so their help serves as their label. */
  public String estimate(Estimate estimate) {
    return find("estimate." + estimate.name())
        .orElseGet(
            () -> estimate.help().isEmpty() ? spelt(estimate.name()) : inWords(estimate.help()));
  }

  /** A cause of death. That of an event's kill is the event's name, which is kept as it is. */
  public String cause(String name) {
    return find("cause." + name).orElse(name);
  }

  /** An event's name, or else what it does. */
  public String event(Event event) {
    if (!event.name().isEmpty()) {
      return event.name();
    }
    return event.key().isEmpty()
        ? event.label().replace('_', ' ')
        : event.label().replace(event.key(), Wording.inSentence(key(event.key())));
  }

  /** A text with each key or measure that it names, such as {@code risk.threshold}, in words. */
  public String inWords(String text) {
    return NAME.matcher(text)
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    ofName(name.group())
                        .map(label -> "the " + Wording.inSentence(label))
                        .orElse(name.group())));
  }

  /** The listed label of a key or a measure, if the text is the name of one. */
  public Optional<String> ofName(String text) {
    return find("key." + text).or(() -> find("measure." + text));
  }

  /** One key may mean a different event in each scenario, and its label then names them all. */
  private Named named(String name) {
    return keys.computeIfAbsent(
        name,
        unused -> {
          List<Named> all =
              setups.stream().filter(s -> s.hasKey(name)).map(s -> named(name, s)).toList();
          List<String> labels = all.stream().map(Named::label).distinct().toList();
          return all.isEmpty()
              ? new Named(spelt(name), "")
              : new Named(Wording.either(labels), all.get(0).unit);
        });
  }

  private Named named(String name, Setup<?> setup) {
    String key = setup.canonicalName(name);
    String[] parts = key.split("\\.", -1);
    String label =
        parts[0].equals("event")
            ? EventLabels.of(
                setup.events(), Integer.parseInt(parts[1]), parts[2], set -> ofKey(set, setup))
            : ofKey(key, setup);
    String unit = Wording.unit(setup.typedKey(name).unit());
    boolean said =
        (label.startsWith("Number of ") && !unit.contains(" ")) || key.matches("event\\..*year");
    return new Named(label, said ? "" : unit);
  }

  private String ofKey(String name, Setup<?> setup) {
    String key = setup.canonicalName(name);
    String parent = key.replaceFirst("\\.\\w+$", "");
    String last = key.substring(key.lastIndexOf('.') + 1);
    Map<String, Object> values = setup.values();
    if (!parent.equals(key) && values.get(parent) instanceof List<?> list) {
      return find("key." + parent + ".last")
          .filter(label -> last.equals(Integer.toString(list.size())))
          .map(label -> label.replace("#", last))
          .or(() -> find("key." + key))
          .orElseGet(() -> ofKey(parent, setup) + ", value " + last);
    }
    return FIELD
        .matcher(find("key." + key).orElseGet(() -> spelt(key)))
        .replaceAll(
            field ->
                Matcher.quoteReplacement(
                    "“" + values.getOrDefault(parent + "." + field.group(1), parent) + "”"));
  }

  /** In the files, # stands for the number in a name, as in {@code survival.female.#}. */
  private Optional<String> find(String entry) {
    Matcher number = NUMBER.matcher(entry);
    String exact = table().getProperty(entry);
    if (exact != null || !number.find()) {
      return Optional.ofNullable(exact);
    }
    String digits = number.group();
    return Optional.ofNullable(table().getProperty(number.replaceFirst("#")))
        .map(label -> label.replace("#", digits));
  }

  /** It drops a unit that ends the name, since that is shown beside the label. */
  private static String spelt(String name) {
    return Wording.label(name.replaceFirst("_(km2?|kg|m)$", "").replace('.', ' '));
  }

  private Properties table() {
    if (table == null) {
      Model<?, ?> model = setups.get(0).model();
      String own =
          Bundled.find(
                  model.getClass().getClassLoader(), "models/" + model.id() + "/labels.properties")
              .map(TextFiles::read)
              .orElse("");
      table = parse(TextFiles.read(Bundled.path(SHARED)) + "\n" + own);
    }
    return Objects.requireNonNull(table);
  }

  /** Quotes around a label are dropped. A backslash is kept, so that none is a faulty escape. */
  static Properties parse(String text) {
    Properties labels = new Properties();
    try {
      labels.load(new StringReader(text.replace('\u00a0', ' ').replace("\\", "\\\\")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    labels.replaceAll(
        (entry, label) -> label.toString().strip().replaceFirst("^\"([^\"]*)\"$", "$1"));
    labels.values().removeIf(""::equals);
    return labels;
  }
}
