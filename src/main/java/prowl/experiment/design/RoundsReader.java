package prowl.experiment.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import prowl.engine.Measure;
import prowl.engine.Setup;
import prowl.parameters.Distribution;
import prowl.parameters.InlineTable;
import prowl.parameters.Setting;
import prowl.parameters.Values;
import prowl.support.BadInput;
import prowl.support.DecimalParser;
import prowl.support.Spelling;

/** Reads the tables of an experiment file that belong to a {@link Fit} or a {@link Search}. */
final class RoundsReader {
  private final String fileName;
  private final List<Setting> settings;
  private final Setup<?> setup;
  private final DesignOptions options;

  /** The setup is that of the first scenario. */
  RoundsReader(String fileName, List<Setting> settings, Setup<?> setup, DesignOptions options) {
    this.fileName = fileName;
    this.settings = settings;
    this.setup = setup;
    this.options = options;
  }

  /** Null for any other kind of design. */
  @Nullable Rounds read(List<Factor> factors, int scenarios) {
    for (Setting setting : settings) {
      BadInput.unless(
          options.kind() == Plan.Kind.SEARCH || !setting.key().matches("(goal|cost)\\..+"),
          setting.problem("[goal] and [cost] go with kind = \"search\" in [design]"));
      BadInput.unless(
          options.kind() == Plan.Kind.FIT || !setting.key().startsWith(Observations.TABLE + "."),
          setting.problem("[observations] goes with kind = \"fit\" in [design]"));
    }
    return switch (options.kind()) {
      case FIT -> fit();
      case SEARCH -> search(factors, scenarios);
      default -> null;
    };
  }

  /** For a fault that belongs to no one line of the file. */
  private void require(boolean valid, String fault) {
    BadInput.unless(valid, fileName + ": " + fault);
  }

  private Search search(List<Factor> factors, int scenarios) {
    require(
        scenarios == 1,
        "a search compares the plans of [vary], so it takes no scenarios. Run a search for each.");
    Goal goal = goal();
    Map<String, Double> unitCosts = unitCosts(factors);
    return BadInput.naming(
        fileName, () -> new Search(factors, goal, unitCosts, options.samplesOr(0)));
  }

  private Fit fit() {
    List<String> problems = new ArrayList<>();
    Map<String, Distribution> priors =
        Distribution.readAll(Setting.under("vary", settings), setup::typedKey, problems);
    BadInput.ifAny(problems);
    InlineTable stored = InlineTable.read(Setting.under(Observations.TABLE, settings));
    require(
        options.observations().isFile() || stored.rows() > 0,
        "a fit design needs observations = \"counts.csv\" in [design], with the columns year, measure, value and se");
    require(
        setup.uncertainty().posterior().isEmpty(),
        "a fit makes a posterior of its own, so it cannot also draw from one. Leave out posterior in [uncertain].");
    Observations observations =
        options.observations().isFile()
            ? Observations.read(options.observations())
            : BadInput.naming(fileName, () -> Observations.stored(stored));
    return BadInput.naming(
        fileName,
        () -> {
          FactorReader.refuseOneKeyTwice(List.copyOf(priors.keySet()), setup);
          return new Fit(priors, observations, options.samplesOr(Fit.DEFAULT_SAMPLES));
        });
  }

  private Goal goal() {
    Map<String, Setting> given = new TreeMap<>();
    for (Setting setting : Setting.under("goal", settings)) {
      BadInput.unless(
          setting.key().matches("measure|at_most|at_least"),
          setting.problem("[goal] takes measure, and at_most or at_least; not " + setting.key()));
      given.put(setting.key(), setting);
    }
    Setting named = given.remove("measure");
    if (named == null || given.size() != 1) {
      throw new BadInput(
          fileName
              + ": a search design needs [goal], with a measure and one of at_most and at_least; such as measure = \"extinct\" and at_most = 0.1");
    }
    Setting limit = given.values().iterator().next();
    Measure<?> measure = ExperimentReader.measure(setup, Values.text(named.value()), named);
    double value = number(limit);
    try {
      return new Goal(measure, limit.key().equals("at_most"), value);
    } catch (BadInput e) {
      throw new BadInput(limit.problem(e.getMessage()), e);
    }
  }

  private Map<String, Double> unitCosts(List<Factor> factors) {
    Map<String, Double> costs = new LinkedHashMap<>();
    for (Setting setting : Setting.under("cost", settings)) {
      List<String> names = factors.stream().map(Factor::name).toList();
      Factor factor =
          factors.stream()
              .filter(f -> setup.canonicalName(f.name()).equals(setup.canonicalName(setting.key())))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInput(
                          setting.problem(
                              setting.key()
                                  + " is not in [vary], so it cannot have a cost."
                                  + Spelling.suggestion(setting.key(), names))));
      BadInput.unless(
          factor.isNumeric() || factor.levels().stream().allMatch(Boolean.class::isInstance),
          setting.problem(
              setting.key() + " is not a number, or true or false, so it has no cost for a unit"));
      costs.put(factor.name(), number(setting));
    }
    require(
        !costs.isEmpty(),
        "a search design needs [cost], with the cost of one unit of each key, such as \"founders.females\" = 12");
    return costs;
  }

  private static double number(Setting setting) {
    double value = DecimalParser.parse(Values.text(setting.value()).strip());
    BadInput.unless(Double.isFinite(value), setting.problem(setting.key() + " must be a number"));
    return value;
  }
}
