package prowl.features;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import prowl.ecology.Sex;
import prowl.engine.Simulation;
import prowl.landscape.MapFrame;
import prowl.landscape.io.table.Column;
import prowl.landscape.io.table.DataRow;
import prowl.landscape.io.table.DataTable;
import prowl.scenario.Calendar;
import prowl.scenario.Georeferenced;
import prowl.scenario.Zoned;
import prowl.scenario.Zones;
import prowl.support.Bundled;
import prowl.support.InputFile;
import prowl.support.Inputs;
import prowl.support.Numbers;
import prowl.support.Wording;

/** Reads the rows of {@code founders.file}. {@link FounderTable} checks how they fit together. */
final class FounderReader {
  private static final Column ID =
      Column.named("id", "animal_id", "animal", "individual", "name", "tag");
  private static final Column SEX = Column.named("sex", "gender");
  private static final Column AGE = Column.named("age_years", "age").optional();
  private static final Column MIN_AGE =
      Column.named("min_age_years", "age_min_years", "age_years_min", "min_age", "age_min")
          .optional();
  private static final Column MAX_AGE =
      Column.named("max_age_years", "age_max_years", "age_years_max", "max_age", "age_max")
          .optional();
  private static final Column BORN =
      Column.named("birth_date", "born", "birth", "birth_year", "date_of_birth", "dob").optional();
  private static final Column MOTHER =
      Column.named("mother", "dam", "mother_id", "dam_id").optional();
  private static final Column FATHER =
      Column.named("father", "sire", "father_id", "sire_id").optional();
  private static final Column PACK = Column.named("pack", "group", "pair").optional();
  private static final Column ZONE = Column.named("population", "zone").optional();

  private static final Pattern RANGE =
      Pattern.compile("(?i)(.*\\d)\\s*(?:[-\u2010-\u2015]|to|\\.\\.)\\s*([\\d.,].*)");
  private static final Pattern UNKNOWN_SEX = Pattern.compile("(?i)u|unk|unknown|\\?");
  private static final double OLDEST_YEARS = 50;
  private static final int MOST_IDS_SHOWN = 8;

  /**
   * What the file is read against.
   *
   * @param map null if the model has none
   * @param populations those of a model with no map
   */
  record Context(@Nullable MapFrame map, Zones populations, Calendar calendar) {
    static Context of(Simulation<?> run) {
      Zones own = run instanceof Zoned model ? model.ownZones() : null;
      MapFrame map = own == null && run instanceof Georeferenced model ? model.mapFrame() : null;
      return new Context(map, own == null ? Zones.NONE : own, run.calendar());
    }

    /** Equal for runs that read the file alike. */
    Object key() {
      return Arrays.asList(map, populations.names(), calendar);
    }
  }

  private final Context context;
  private final Inputs inputs;
  private final DataTable table;
  private final List<Optional<Coordinate>> places;
  private final Set<String> ids = new HashSet<>();
  private final Map<String, String> idsByPlainName = new HashMap<>();

  FounderReader(InputFile file, Context context, Inputs inputs) {
    this.context = context;
    this.inputs = inputs;
    table =
        DataTable.read(
            file, inputs, ID, SEX, AGE, MIN_AGE, MAX_AGE, BORN, MOTHER, FATHER, PACK, ZONE);
    MapFrame map = context.map();
    places = map == null ? List.of() : map.loader(inputs).places(table);
    for (DataRow row : table.rows()) {
      ids.add(row.cell(ID));
      idsByPlainName.putIfAbsent(plain(row.cell(ID)), row.cell(ID));
    }
  }

  List<FounderRow> read() {
    if (table.rows().isEmpty()) {
      throw table.bad("it lists no animals. Add a row for each, below the header.");
    } else if (!table.has(AGE) && !table.has(BORN) && !(table.has(MIN_AGE) && table.has(MAX_AGE))) {
      throw table.bad(
          "there is no column named age_years. Add it, with an age such as 4 or a range such as 3-6.");
    }
    List<FounderRow> rows = table.map(this::founder);
    describe(rows);
    return rows;
  }

  private FounderRow founder(DataRow row) {
    double[] ages = ages(row);
    if (ages[0] < 0 || ages[1] > OLDEST_YEARS) {
      throw row.bad(
          "an age of "
              + Numbers.rounded(ages[0] < 0 ? ages[0] : ages[1], 4)
              + " years at the start of the run is not possible. Give years, from 0 to 50.");
    } else if (ages[0] > ages[1]) {
      throw row.bad("the range of ages runs backwards. Give the least age first.");
    }
    return new FounderRow(
        row.text(ID),
        sex(row),
        ages[0],
        ages[1],
        place(row),
        parent(row, MOTHER),
        parent(row, FATHER),
        plain(row.optionalText(PACK).orElse("")),
        Bundled.describe(table.file().path()) + ": line " + row.line());
  }

  private static @Nullable Sex sex(DataRow row) {
    if (UNKNOWN_SEX.matcher(row.cell(SEX)).matches()) {
      return null;
    } else if (row.isMissing(SEX)) {
      throw row.bad(SEX, "the sex is missing. Write F or M, or U to draw it in each run.");
    }
    return row.isFemale(SEX) ? Sex.FEMALE : Sex.MALE;
  }

  /** The least and the greatest age that it may have, in years. */
  private double[] ages(DataRow row) {
    if (!row.isMissing(AGE)) {
      Matcher range = RANGE.matcher(row.cell(AGE));
      if (row.isNumber(AGE)) {
        return new double[] {row.number(AGE), row.number(AGE)};
      } else if (range.matches()) {
        return new double[] {row.numberIn(AGE, range.group(1)), row.numberIn(AGE, range.group(2))};
      }
      throw row.bad(
          AGE,
          "\""
              + row.cell(AGE)
              + "\" is not an age. Give years, as in 4, or a range, as in 3 to 6.");
    } else if (!row.isMissing(MIN_AGE) || !row.isMissing(MAX_AGE)) {
      return new double[] {row.number(MIN_AGE), row.number(MAX_AGE)};
    } else if (row.isMissing(BORN)) {
      throw row.bad("the age is missing. Give years, as in 4, or a range, as in 3 to 6.");
    } else if (!context.calendar().isSet()) {
      throw row.bad(
          BORN, "a date gives an age only with start_year. Set start_year, or give age_years.");
    }
    double oldest = -context.calendar().runYearOf(row.year(BORN));
    boolean yearAlone = row.cell(BORN).matches("\\d{4}");
    return new double[] {yearAlone ? Math.max(Math.min(0, oldest), oldest - 1) : oldest, oldest};
  }

  private @Nullable Coordinate place(DataRow row) {
    MapFrame map = context.map();
    if (map == null) {
      Zones zones = context.populations();
      return zones.names().size() < 2 || row.isMissing(ZONE)
          ? null
          : zones.centre(zones.named(row.cell(ZONE)));
    }
    Coordinate place = places.get(row.index()).orElse(null);
    if (place != null && !map.extent().contains(place)) {
      double km = map.extent().distance(new Envelope(place)) / 1000;
      throw row.bad(
          row.text(ID)
              + " is "
              + Numbers.rounded(km, 3)
              + " km off the map. Check its coordinates and their projection, or leave them empty.");
    }
    return place;
  }

  /** Pedigree files write 0 for a parent that is not known. */
  private String parent(DataRow row, Column column) {
    String id = row.optionalText(column).orElse("");
    if (id.isEmpty() || ids.contains(id)) {
      return id;
    }
    return id.equals("0") ? "" : idsByPlainName.computeIfAbsent(plain(id), key -> id);
  }

  /** A name as it is compared: "F1", "f1" and "F1." are one animal. */
  private static String plain(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceFirst("\\.$", "");
  }

  /** Says what was read, so that a mistyped parent or a column that was missed shows at once. */
  private void describe(List<FounderRow> rows) {
    List<String> absent =
        rows.stream()
            .flatMap(row -> Stream.of(row.mother(), row.father()))
            .filter(id -> !id.isEmpty() && !ids.contains(id))
            .distinct()
            .toList();
    List<String> parts = new ArrayList<>();
    parts.add(rows.stream().filter(row -> row.sex() == Sex.FEMALE).count() + " female");
    parts.add(rows.stream().filter(row -> row.sex() == Sex.MALE).count() + " male");
    parts.add(rows.stream().filter(row -> row.place() != null).count() + " with a place");
    parts.add(rows.stream().filter(row -> !row.mother().isEmpty()).count() + " with a mother");
    table.note(
        (rows.size() + " founders: " + String.join(", ", parts) + ".")
            + (absent.isEmpty()
                ? ""
                : " These parents have no row, so they are not in the run: "
                    + Wording.firstOf(absent, MOST_IDS_SHOWN)
                    + "."));
    if (context.map() == null && table.hasPlaces()) {
      table.note("the coordinates are not used, because the model has no map.");
    } else if (context.map() != null && table.has(ZONE) && !table.hasPlaces()) {
      inputs.warn(
          "On a map, the zones named in founders.file are not used, so the animals are placed at random. Give x and y, or longitude and latitude.");
    }
  }
}
