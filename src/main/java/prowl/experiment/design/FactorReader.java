package prowl.experiment.design;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import prowl.engine.KeyTable;
import prowl.engine.Setup;
import prowl.parameters.Distribution;
import prowl.parameters.InlineTable;
import prowl.parameters.Key;
import prowl.parameters.Setting;
import prowl.parameters.ValueType;
import prowl.support.BadInput;
import prowl.support.InputFile;

/** Reads the {@code [vary]} table. */
final class FactorReader {
  private final List<Experiment.Variant> variants;
  private final List<String> problems;
  private final boolean eventsSound;
  private final boolean filesMustExist;

  FactorReader(
      List<Experiment.Variant> variants,
      List<String> problems,
      boolean eventsSound,
      boolean filesMustExist) {
    this.variants = variants;
    this.problems = problems;
    this.eventsSound = eventsSound;
    this.filesMustExist = filesMustExist;
  }

  List<Factor> read(List<Setting> settings) {
    Map<String, List<Setting>> byName =
        settings.stream().collect(groupingBy(Distribution::nameOf, LinkedHashMap::new, toList()));
    List<Factor> factors = new ArrayList<>();
    byName.forEach(
        (name, given) -> {
          try {
            if (eventsSound || !name.startsWith("event.")) {
              factors.add(factor(name, given));
            }
          } catch (BadInput e) {
            problems.add(e.getMessage());
          }
        });
    return factors;
  }

  List<Experiment.Variant> variantsWithTheirFactors(List<Factor> factors) {
    List<Experiment.Variant> result = new ArrayList<>();
    for (Experiment.Variant variant : variants) {
      List<String> names =
          factors.stream().map(Factor::name).filter(name -> variant.setup().hasKey(name)).toList();
      refuseOneKeyTwice(names, variant.setup());
      result.add(new Experiment.Variant(variant.name(), variant.setup(), names));
    }
    return result;
  }

  static void refuseOneKeyTwice(List<String> names, Setup<?> setup) {
    BadInput.unless(
        names.stream().map(setup::canonicalName).distinct().count() == names.size(),
        "[vary] names one field of an event twice, by its number and by its name");
  }

  /**
   * Reads a stored table. A factor's column is read as that key's values, such as paths of files.
   */
  static InlineTable table(List<Setting> columns, List<Factor> factors) {
    List<Setting> read = new ArrayList<>();
    for (Setting column : columns) {
      Optional<Key> key =
          factors.stream().filter(f -> f.name().equals(column.key())).map(Factor::key).findFirst();
      read.add(
          key.isPresent() && column.value() instanceof List<?> cells
              ? column.withValue(
                  cells.stream().map(cell -> key.get().read(column.withValue(cell))).toList())
              : column);
    }
    return InlineTable.read(read);
  }

  /** A factor for each column of a table design's file. */
  List<Factor> read(InputFile file) {
    InlineTable rows =
        KeyTable.points(file, variants.get(0).setup(), name -> setupWith(name).typedKey(name));
    List<Factor> factors = new ArrayList<>();
    for (String name : rows.names()) {
      Key key = setupWith(name).key(name);
      Setting cell = new Setting(name, "", file.location(), Path.of(""));
      factors.add(
          Factor.ofLevels(
              name,
              key,
              rows.column(name).stream().map(value -> level(key, cell.withValue(value))).toList()));
    }
    return factors;
  }

  /** The first scenario that has a key; or else the last, which will refuse it. */
  Setup<?> setupWith(String name) {
    return variants.stream()
        .map(Experiment.Variant::setup)
        .filter(setup -> setup.hasKey(name))
        .findFirst()
        .orElse(variants.get(variants.size() - 1).setup());
  }

  private Factor factor(String name, List<Setting> given) {
    Setting first = given.get(0);
    Setup<?> setup = setupWith(name);
    Key key;
    try {
      key = setup.key(name);
    } catch (BadInput e) {
      throw new BadInput(first.problem(e.getMessage()), e);
    }
    if (given.size() == 1 && first.value() instanceof List<?> levels) {
      BadInput.unless(!levels.isEmpty(), first.problem(name + " has an empty list of values"));
      return Factor.ofLevels(
          name, key, levels.stream().map(level -> level(key, first.withValue(level))).toList());
    }
    return range(name, key, setup.typedKey(name), given);
  }

  private Object level(Key key, Setting setting) {
    Object value = key.read(setting);
    if (filesMustExist && value instanceof InputFile file && file.isFile()) {
      BadInput.unless(Files.exists(file.path()), setting.problem(key + ": no such file: " + file));
    }
    return value;
  }

  private static Factor range(String name, Key key, Key typed, List<Setting> given) {
    Setting first = given.get(0);
    List<Setting> ends = new ArrayList<>(Setting.under(name, given));
    ends.sort((a, b) -> b.key().compareTo(a.key()));
    BadInput.unless(
        ends.stream().map(Setting::key).toList().equals(List.of("min", "max")),
        first.problem(name + ": give a list of values, or a range as { min = ..., max = ... }"));
    BadInput.unless(
        typed.isNumber(),
        first.problem(name + " is not a single number, so it has no range; give a list of values"));
    double min = ((Number) typed.read(ends.get(0))).doubleValue();
    double max = ((Number) typed.read(ends.get(1))).doubleValue();
    BadInput.unless(min < max, first.problem(name + ": min must be under max"));
    boolean whole = typed.type() == ValueType.WHOLE && min % 1 == 0 && max % 1 == 0;
    return new Factor(name, key, List.of(), min, max, whole);
  }
}
