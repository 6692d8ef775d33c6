package prowl.experiment.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import prowl.engine.Setup;
import prowl.parameters.Setting;
import prowl.parameters.Values;
import prowl.support.BadInput;

/** Reads the {@code [[scenario]]} tables of an experiment file. */
final class ScenarioReader {
  private final List<Setting> settings;
  private final List<String> problems;
  private final boolean filesMustExist;
  private final List<Experiment.Variant> variants = new ArrayList<>();

  /** Each scenario's {@code [scenario.set]}, by its name. */
  private final Map<String, List<Setting>> setByScenario = new HashMap<>();

  /** What is wrong with any scenario is added to {@code problems}. */
  ScenarioReader(List<Setting> settings, List<String> problems, boolean filesMustExist) {
    this.settings = settings;
    this.problems = problems;
    this.filesMustExist = filesMustExist;
  }

  /** A setup with the changes that the file makes for every scenario. */
  Setup<?> base(Setup<?> start) {
    return changed(start, settings);
  }

  /** Applies the {@code set} table, and the rows such as events, that are among {@code given}. */
  private Setup<?> changed(Setup<?> setup, List<Setting> given) {
    List<Setting> changes = new ArrayList<>(Setting.under("set", given));
    given.stream()
        .filter(setting -> setting.key().matches("(?!scenario\\[)\\w+\\[.+"))
        .forEach(changes::add);
    return filesMustExist ? setup.with(changes) : setup.withStored(changes);
  }

  /** The named scenarios, in order; or one with no name, if there are none. */
  List<Experiment.Variant> read(Setup<?> base) {
    List<String> tables =
        settings.stream()
            .map(Setting::key)
            .filter(key -> key.matches("scenario\\[\\d{1,6}]\\..+"))
            .map(key -> key.substring(0, key.indexOf('.')))
            .distinct()
            .toList();
    for (String table : tables) {
      List<Setting> own = Setting.under(table, settings);
      String name = name(own);
      Setup<?> setup = base;
      try {
        setup = changed(base, own);
      } catch (BadInput e) {
        problems.add(e.getMessage());
      }
      variants.add(new Experiment.Variant(name, setup, List.of()));
      setByScenario.put(name, Setting.under("set", own));
    }
    return variants.isEmpty() ? List.of(new Experiment.Variant("", base, List.of())) : variants;
  }

  private String name(List<Setting> own) {
    String name = "";
    for (Setting setting : own) {
      if (setting.key().equals("name")) {
        name = Values.text(setting.value()).strip();
      } else if (!setting.key().matches("(set|event\\[\\d+])\\..+")) {
        problems.add(
            setting.problem(
                "a scenario takes name, [scenario.set] and [[scenario.event]], not "
                    + setting.key()));
      }
    }
    if (name.isEmpty() || setByScenario.containsKey(name)) {
      problems.add(own.get(0).problem("each scenario needs a name of its own"));
    }
    return name;
  }

  /** The keys that a scenario gives a value. */
  List<String> keysSetBy(Experiment.Variant scenario) {
    return setByScenario.getOrDefault(scenario.name(), List.of()).stream()
        .map(Setting::key)
        .toList();
  }

  /**
   * Refuses a scenario that sets one of the design's keys, since the design would overrule it.
   *
   * @param where the keys were given, such as "in [vary]"
   */
  void refuseSetting(List<String> varied, String where) {
    for (Experiment.Variant variant : variants) {
      Setup<?> setup = variant.setup();
      List<String> keys = varied.stream().map(setup::canonicalName).toList();
      for (Setting set : setByScenario.getOrDefault(variant.name(), List.of())) {
        if (keys.contains(setup.canonicalName(set.key()))) {
          problems.add(
              set.problem(set.key() + " is " + where + ", so a scenario cannot also set it"));
        }
      }
    }
  }
}
