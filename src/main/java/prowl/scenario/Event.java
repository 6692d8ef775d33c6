package prowl.scenario;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import prowl.parameters.Parameter;
import prowl.parameters.Values;
import prowl.support.BadInput;
import prowl.support.InputFile;
import prowl.support.Numbers;

/** One {@code [[event]]} of a parameter or experiment file. Times are years from the start. */
public record Event(
    @Parameter(value = "", help = "What happens") Kind kind,
    @Parameter(value = "", help = "Labels it on charts, and may stand for its number in a key")
        String name,
    @Parameter(value = "", unit = "years", min = 0, help = "When it happens, once")
        @Nullable Double year,
    @Parameter(value = "", unit = "years", min = 0, help = "When its span begins")
        @Nullable Double fromYear,
    @Parameter(value = "", unit = "years", min = 0, help = "When its span ends")
        @Nullable Double toYear,
    @Parameter(
            value = "",
            unit = "share",
            min = 0,
            max = 1,
            help = "Of the animals; a year's, in a span")
        @Nullable Double share,
    @Parameter(
            value = "",
            unit = "animals",
            min = 0,
            max = 10_000_000,
            help = "A year's, in a span")
        @Nullable Integer count,
    @Parameter(value = "", help = "The model's classes of animal; all, if left out")
        List<String> classes,
    @Parameter(value = "", help = "Polygons that it is kept to") InputFile area,
    @Parameter(
            value = "",
            unit = "factor",
            min = 0,
            max = 1000,
            help = "Multiplies the prey, or a catastrophe's key")
        @Nullable Double scale,
    @Parameter(value = "", help = "Replaces the habitat") InputFile layer,
    @Parameter(value = "", help = "The parameter that it changes") String key,
    @Parameter(value = "", help = "The parameter's new value") @Nullable Object value,
    @Parameter(value = "", unit = "per year", min = 0, max = 1, help = "A catastrophe's chance")
        @Nullable Double chance,
    @Parameter(value = "", min = 0, help = "The parameter's standard deviation between years")
        @Nullable Double sd)
    implements Serializable {

  /** The kinds of event, each with the fields that it takes beside its name and times. */
  public enum Kind {
    REMOVE("share, count, classes, area"),
    RELEASE("count, classes, area"),
    STERILISE("share, count, classes, area"),
    HABITAT("scale, layer, area"),
    SET("key, value"),
    CATASTROPHE("chance, share, classes, area, key, value, scale"),
    VARIATION("key, sd");

    private final String fields;

    Kind(String fields) {
      this.fields = fields;
    }
  }

  public Event {
    classes = List.copyOf(classes);
    List<String> given = new ArrayList<>();
    add(given, "share", share != null);
    add(given, "count", count != null);
    add(given, "classes", !classes.isEmpty());
    add(given, "area", !area.isNone());
    add(given, "scale", scale != null);
    add(given, "layer", !layer.isNone());
    add(given, "key", !key.isEmpty());
    add(given, "value", value != null);
    add(given, "chance", chance != null);
    add(given, "sd", sd != null);
    List<String> problems = new ArrayList<>();
    for (String field : given) {
      boolean foreign = !List.of(kind.fields.split(", ", -1)).contains(field);
      add(
          problems,
          Values.text(kind) + " takes no " + field + "; it takes " + kind.fields,
          foreign);
    }
    add(problems, Values.text(kind) + " needs " + needs(kind), !isComplete(kind, given));
    boolean span = fromYear != null || toYear != null;
    boolean yearly = kind == Kind.CATASTROPHE || kind == Kind.VARIATION;
    add(problems, "give year, or from_year and to_year, but not both", span && year != null);
    add(problems, "say when: year, or from_year and to_year", !span && year == null && !yearly);
    add(
        problems,
        "to_year must come after from_year; for a single time, give year",
        toYear != null && toYear <= (fromYear == null ? 0 : fromYear));
    BadInput.ifAny(problems);
  }

  /** When it begins. */
  public double startYear() {
    if (year != null) {
      return year;
    }
    return fromYear == null ? 0 : fromYear;
  }

  /** When it ends: its start if it happens once, and infinity if it lasts as long as the run. */
  public double endYear() {
    if (year != null) {
      return year;
    }
    if (toYear != null) {
      return toYear;
    }
    return kind == Kind.HABITAT ? startYear() : Double.POSITIVE_INFINITY;
  }

  /** Its {@link #classes} as a model spells them, however they were typed; each once. */
  public List<String> classNames() {
    return classes.stream()
        .map(typed -> typed.toLowerCase(Locale.ROOT).replaceAll("[- ]", "_"))
        .distinct()
        .toList();
  }

  /** Its name, or else a few words on what it does, for a chart or a list. */
  public String label() {
    if (!name.isEmpty()) {
      return name;
    }
    String yearly = year == null ? " a year" : "";
    String any = count != null && count == 1 ? "animal" : "animals";
    String animals = classes.isEmpty() ? any : String.join(", ", classes);
    String size = count != null ? count + " " : percent(share) + " of ";
    return switch (kind) {
      case REMOVE, RELEASE, STERILISE -> Values.text(kind) + " " + size + animals + yearly;
      case HABITAT -> scale == null ? "new habitat" : "prey to " + percent(scale);
      case SET -> key + " = " + Values.text(value == null ? "" : value);
      case CATASTROPHE -> "catastrophe, " + percent(chance) + " a year";
      case VARIATION -> key + " varies";
    };
  }

  /** Whether it is of no size, and so changes nothing. */
  boolean isEmpty() {
    boolean nobody = (share == null || share == 0) && (count == null || count == 0);
    return switch (kind) {
      case REMOVE, RELEASE, STERILISE -> nobody;
      case HABITAT -> scale != null && scale == 1;
      case SET -> false;
      case CATASTROPHE ->
          chance == null
              || chance == 0
              || (nobody && value == null && (scale == null || scale == 1));
      case VARIATION -> sd == null || sd == 0;
    };
  }

  private static String needs(Kind kind) {
    return switch (kind) {
      case REMOVE, STERILISE -> "either share or count";
      case RELEASE -> "count";
      case HABITAT -> "either scale or layer";
      case SET -> "key and value";
      case CATASTROPHE ->
          "chance, and an effect: the share that it kills, or a key with its value or scale";
      case VARIATION -> "key and sd";
    };
  }

  private static boolean isComplete(Kind kind, List<String> given) {
    boolean change = given.contains("value") || given.contains("scale");
    return switch (kind) {
      case REMOVE, STERILISE -> given.contains("share") != given.contains("count");
      case RELEASE -> given.contains("count");
      case HABITAT -> given.contains("scale") != given.contains("layer");
      case SET -> given.containsAll(List.of("key", "value"));
      case CATASTROPHE ->
          given.contains("chance")
              && (given.contains("key")
                  ? given.contains("value") != given.contains("scale")
                  : given.contains("share") && !change)
              && (given.contains("share")
                  || !(given.contains("area") || given.contains("classes")));
      case VARIATION -> given.containsAll(List.of("key", "sd"));
    };
  }

  private static String percent(@Nullable Double share) {
    return Numbers.rounded(share == null ? 0 : 100 * share, 3) + "%";
  }

  private static void add(List<String> list, String item, boolean condition) {
    if (condition) {
      list.add(item);
    }
  }
}
