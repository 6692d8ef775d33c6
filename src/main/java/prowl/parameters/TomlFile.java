package prowl.parameters;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import prowl.support.BadInput;
import prowl.support.Bundled;
import prowl.support.Internal;
import prowl.support.TextFiles;

/** Reads a TOML file, as people really save it, into a flat list of {@link Setting}s. */
@Internal
public final class TomlFile {
  private static final int MAX_FAULTY_LINES = 30;
  private static final int MAX_LINE_LENGTH = 100_000;
  private static final String GUESSED = "not UTF-8, so read as Windows-1252";

  private record Placed(TomlPosition position, Setting setting) {}

  private final String name;
  private final Path folder;
  private final Map<Integer, String> faults = new TreeMap<>();
  private final Map<String, Placed> found = new TreeMap<>();

  private TomlFile(String name, Path folder) {
    this.name = name;
    this.folder = folder;
  }

  /** The file's settings, in its order. All its faulty lines are refused at once. */
  public static List<Setting> read(Path file) {
    List<String> problems = new ArrayList<>();
    List<Setting> settings = read(file, problems);
    BadInput.ifAny(problems);
    return settings;
  }

  /** The settings of the file's sound lines; what is wrong with the rest joins {@code problems}. */
  public static List<Setting> read(Path file, List<String> problems) {
    Path folder = file.toAbsolutePath().resolveSibling("");
    byte[] bytes = TextFiles.bytes(file);
    String name = Bundled.describe(file) + (TextFiles.isGuessed(bytes) ? " (" + GUESSED + ")" : "");
    return parse(TextFiles.plainLines(TextFiles.decode(bytes)), name, folder, problems);
  }

  /** A note for the user, if the file's encoding had to be guessed and a value depends on it. */
  public static Optional<String> encodingNote(Path file) {
    if (!Files.isRegularFile(file) || !TextFiles.isGuessed(TextFiles.bytes(file))) {
      return Optional.empty();
    }
    return read(file, new ArrayList<>()).stream()
        .filter(setting -> Values.text(setting.value()).chars().anyMatch(c -> c > 127))
        .findFirst()
        .map(
            setting ->
                setting.problem(setting.key() + " is " + Values.toml(setting.value()))
                    + ". If that looks wrong, save the file as UTF-8.");
  }

  /** As {@link #read(Path, List)}, for text that errors call {@code name}. */
  public static List<Setting> parse(String text, String name, Path folder, List<String> problems) {
    TomlFile file = new TomlFile(name, folder);
    try {
      file.flatten("", file.soundLines(text.split("\n", -1)));
    } catch (StackOverflowError e) {
      throw new BadInput(name + ": lists or tables are nested too deeply", e);
    }
    file.faults.forEach((line, fault) -> problems.add(file.place(line) + ": " + fault));
    return file.found.values().stream()
        .sorted(
            Comparator.comparingInt((Placed placed) -> placed.position.line())
                .thenComparingInt(placed -> placed.position.column()))
        .map(Placed::setting)
        .toList();
  }

  /** Parses again without each faulty line, so that one slip neither hides nor causes others. */
  private TomlTable soundLines(String[] lines) {
    boolean inLongString = false;
    for (int i = 0; i < lines.length; i++) {
      BadInput.unless(
          lines[i].length() <= MAX_LINE_LENGTH && lines[i].indexOf('\0') < 0,
          name + ": this is not a TOML text file");
      int delimiters = lines[i].split("\"\"\"|'''", -1).length - 1;
      if (!inLongString && delimiters == 0) {
        lines[i] = TomlLines.mended(lines[i]);
        int index = i;
        TomlLines.ambiguity(lines[i]).ifPresent(why -> drop(lines, index, why));
      }
      inLongString ^= delimiters % 2 == 1;
    }
    while (faults.size() < MAX_FAULTY_LINES) {
      TomlParseResult result = Toml.parse(String.join("\n", lines));
      if (!result.hasErrors()) {
        return result;
      }
      TomlParseError error = result.errors().get(0);
      int index = Math.min(error.position().line(), lines.length) - 1;
      while (index > 0 && lines[index].isBlank()) {
        index--;
      }
      if (faults.containsKey(index + 1)) {
        break;
      }
      drop(lines, index, TomlLines.cure(lines[index]).orElse(String.valueOf(error.getMessage())));
    }
    return Toml.parse("");
  }

  private void drop(String[] lines, int index, String why) {
    faults.put(index + 1, why);
    lines[index] = "";
  }

  private void flatten(String prefix, TomlTable table) {
    for (String part : table.keySet().stream().sorted().toList()) {
      String key = prefix + part.strip().toLowerCase(Locale.ROOT);
      Object value = table.get(List.of(part));
      TomlPosition position = table.inputPositionOf(List.of(part));
      if (value instanceof TomlTable nested) {
        flatten(key + ".", nested);
      } else if (value instanceof TomlArray array && holdsTables(array)) {
        for (int i = 0; i < array.size(); i++) {
          flatten(key + "[" + (i + 1) + "].", array.getTable(i));
        }
      } else if (value != null && position != null) {
        add(position, new Setting(key, plain(value), place(position.line()), folder));
      }
    }
  }

  private void add(TomlPosition position, Setting setting) {
    Placed other = found.put(setting.key(), new Placed(position, setting));
    if (other != null) {
      int first = Math.min(position.line(), other.position.line());
      int second = Math.max(position.line(), other.position.line());
      faults.put(second, setting.key() + " is also given on line " + first + "; keep one");
    }
  }

  private static boolean holdsTables(TomlArray array) {
    return !array.isEmpty() && array.toList().stream().allMatch(TomlTable.class::isInstance);
  }

  private static Object plain(Object value) {
    if (value instanceof TomlArray array) {
      return array.toList().stream().map(TomlFile::plain).toList();
    } else if (value instanceof TomlTable) {
      return "{...}";
    }
    return value instanceof Number || value instanceof Boolean ? value : value.toString();
  }

  private String place(int line) {
    return name + ", line " + line;
  }
}
