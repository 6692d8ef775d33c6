package prowl.genetics.io;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import prowl.ecology.Sex;
import prowl.genetics.Pedigree;
import prowl.landscape.io.table.Column;
import prowl.landscape.io.table.DataRow;
import prowl.landscape.io.table.DataTable;
import prowl.support.BadInput;
import prowl.support.Bundled;

/**
 * Reads a pedigree from a table with a header: a studbook, COLONY's output or Prowl's animals.csv.
 */
final class StudbookReader {
  static final Column ID =
      Column.named(
              "id",
              "offspring_id",
              "studbook_id",
              "studbook_number",
              "studbook",
              "stud_id",
              "stud",
              "animal_id",
              "individual_id",
              "iid",
              "animal",
              "individual",
              "indiv",
              "ind",
              "offspring",
              "name")
          .optional();
  static final Column MOTHER =
      Column.named("mother", "dam", "mother_id", "dam_id", "momid", "mom", "mum", "mat", "mid")
          .optional();
  static final Column FATHER =
      Column.named("father", "sire", "father_id", "sire_id", "dadid", "dad", "pat").optional();
  static final Column SEX = Column.named("sex", "gender").optional();
  static final Column ALIVE = Column.named("alive", "living").optional();
  static final Column STATUS = Column.named("status").optional();
  static final Column DEAD = Column.named("dead").optional();
  static final Column DEATH =
      Column.named("death_year", "death_date", "date_of_death", "year_of_death", "death", "died")
          .optional();
  static final Column RUN = Column.named("run").optional();

  /** What studbooks write for a parent or a sex that is not known. */
  private static final Set<String> UNKNOWN =
      Set.of(
          "0",
          "-1",
          "-9",
          "-99",
          "-999",
          "*",
          "u",
          "unk",
          "und",
          "undetermined",
          "wild",
          "mult",
          "none",
          "founder");

  private static final Set<String> YES = Set.of("1", "true", "t", "yes", "y");
  private static final Set<String> NO = Set.of("0", "false", "f", "no", "n");
  private static final Set<String> LIVING = Set.of("alive", "living", "live", "a");
  private static final Set<String> GONE =
      Set.of("dead", "died", "deceased", "d", "ltf", "lost", "removed", "missing");

  private final DataTable table;
  private final Set<String> ids = new HashSet<>();
  private final Map<String, List<String>> idsLoosely = new HashMap<>();
  private final boolean sexesAreZeroAndOne;
  private final boolean hasStatus;
  private boolean notedLooseMatch;

  private StudbookReader(DataTable table) {
    this.table = table;
    for (DataRow row : table.rows()) {
      if (!row.isMissing(ID) && ids.add(row.cell(ID))) {
        idsLoosely
            .computeIfAbsent(loosely(row.cell(ID)), unused -> new ArrayList<>())
            .add(row.cell(ID));
      }
    }
    // A column named status may be about something else, such as rank.
    hasStatus =
        table.rows().stream()
            .map(row -> lower(row, STATUS))
            .anyMatch(word -> word.length() > 1 && (LIVING.contains(word) || GONE.contains(word)));
    sexesAreZeroAndOne =
        table.rows().stream().allMatch(row -> row.isMissing(SEX) || row.cell(SEX).matches("[01]"));
  }

  static Pedigree read(DataTable table) {
    for (Column needed : List.of(ID, MOTHER, FATHER)) {
      if (!table.has(needed)) {
        throw table.bad(
            "there is no column named "
                + needed.name()
                + ". A pedigree needs a header with id, mother (or dam) and father (or sire).");
      }
    }
    if (table.rows().isEmpty()) {
      throw table.bad("it lists no animals.");
    } else if (table.rows().stream().map(row -> row.cell(RUN)).distinct().count() > 1) {
      throw table.bad("it has the animals of several runs. Keep the rows of one run.");
    }
    table.refuseShortRows();
    StudbookReader reader = new StudbookReader(table);
    List<Pedigree.Entry> entries = table.map(reader::entry);
    boolean saysWhoLives =
        reader.hasStatus || table.has(ALIVE) || table.has(DEAD) || table.has(DEATH);
    return BadInput.naming(
        Bundled.describe(table.file().path()), () -> new Pedigree(entries, saysWhoLives));
  }

  private Pedigree.Entry entry(DataRow row) {
    return new Pedigree.Entry(
        row.text(ID), parent(row, MOTHER), parent(row, FATHER), sex(row), isAlive(row), row.line());
  }

  /** A code such as 0 means "unknown", unless an animal has it as its id. */
  private String parent(DataRow row, Column column) {
    String name = row.cell(column);
    if (ids.contains(name)) {
      return name;
    } else if (row.isMissing(column)
        || UNKNOWN.contains(loosely(name))
        || loosely(name).matches("unknown\\D*")) {
      return "";
    }
    List<String> alike = idsLoosely.getOrDefault(loosely(name), List.of());
    if (alike.size() > 1) {
      throw row.bad(
          column,
          name + " could be " + String.join(" or ", alike) + ". Spell it as its id is spelled.");
    } else if (alike.size() == 1 && !notedLooseMatch) {
      table.note(
          "parents were matched to ids whatever their letter case or leading zeros, such as "
              + name
              + " to "
              + alike.get(0)
              + ".");
      notedLooseMatch = true;
    }
    return alike.isEmpty() ? name : alike.get(0);
  }

  /** Typists change an id's case, and programs turn 007 into 7 or 7.0 in one column only. */
  private static String loosely(String id) {
    return Normalizer.normalize(id, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^0*(-?\\d+)([.,]0)?$", "$1");
  }

  /** With sexes of 0 and 1 either could be female, so only parenthood tells. */
  private @Nullable Sex sex(DataRow row) {
    if (sexesAreZeroAndOne
        || row.isMissing(SEX)
        || UNKNOWN.contains(lower(row, SEX))
        || row.cell(SEX).equals("3")) {
      return null;
    }
    return row.isFemale(SEX) ? Sex.FEMALE : Sex.MALE;
  }

  private boolean isAlive(DataRow row) {
    if (table.has(ALIVE) || hasStatus) {
      return isAlive(row, table.has(ALIVE) ? ALIVE : STATUS, YES, NO);
    }
    return table.has(DEAD)
        ? row.isMissing(DEAD) || isAlive(row, DEAD, NO, YES)
        : row.isMissing(DEATH);
  }

  private static boolean isAlive(DataRow row, Column column, Set<String> alive, Set<String> dead) {
    String word = lower(row, column);
    if (alive.contains(word) || LIVING.contains(word)) {
      return true;
    } else if (dead.contains(word) || GONE.contains(word) || row.isMissing(column)) {
      return false;
    }
    throw row.bad(
        column,
        "\""
            + row.cell(column)
            + "\" does not say whether it lives. Write alive or dead, or rename the column.");
  }

  private static String lower(DataRow row, Column column) {
    return row.cell(column).toLowerCase(Locale.ROOT);
  }
}
