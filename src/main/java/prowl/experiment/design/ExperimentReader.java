package prowl.experiment.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import prowl.engine.Features;
import prowl.engine.Measure;
import prowl.engine.Model;
import prowl.engine.Models;
import prowl.engine.Setup;
import prowl.engine.Uncertainty;
import prowl.parameters.Distribution;
import prowl.parameters.InlineTable;
import prowl.parameters.Key;
import prowl.parameters.Parameter;
import prowl.parameters.Schema;
import prowl.parameters.Setting;
import prowl.parameters.TomlFile;
import prowl.parameters.Values;
import prowl.support.BadInput;
import prowl.support.Bundled;
import prowl.support.InputFile;
import prowl.support.Spelling;

/** Reads an experiment file, and reports all its faults at once. */
final class ExperimentReader {
  private static final String TABLES =
      "(set|vary|observed|uncertain|goal|cost|observations|found|\\w+\\[\\d+])\\..+";

  /** The keys at the top of the file, and its design. */
  private record Header(
      @Parameter(value = "1", help = "Version of this format") int format,
      @Parameter(value = "", help = "Heads the report") String title,
      @Parameter(value = "", help = "The model's id") String model,
      @Parameter(value = "", help = "A preset to start from") String preset,
      @Parameter(value = "", help = "A parameter file to start from") InputFile parameters,
      @Parameter(value = "1", min = 1, help = "Runs at each point") int replicates,
      @Parameter(value = "", help = "Seed of the first run") @Nullable Integer seed,
      @Parameter(value = "", help = "Measures to draw against the design") List<String> measures,
      DesignOptions design) {}

  private final List<String> problems = new ArrayList<>();

  private final String name;
  private final List<Setting> settings;
  private final boolean filesMustExist;
  private final ScenarioReader scenarios;

  private ExperimentReader(String text, Path file, boolean filesMustExist) {
    name = Bundled.describe(file);
    settings = TomlFile.parse(text, name, file.toAbsolutePath().resolveSibling(""), problems);
    this.filesMustExist = filesMustExist;
    scenarios = new ScenarioReader(settings, problems, filesMustExist);
  }

  static Experiment read(String text, Path file, boolean filesMustExist) {
    return new ExperimentReader(text, file, filesMustExist).read();
  }

  private Experiment read() {
    Model<?, ?> model = required(attempt(this::model));
    Header header =
        attempt(() -> header(model)).orElseGet(() -> Schema.of(Header.class).defaults());
    Setup<?> start =
        this.<Setup<?>>attempt(() -> start(model, header)).orElseGet(() -> Setup.of(model));
    Setup<?> base = this.<Setup<?>>attempt(() -> scenarios.base(start)).orElse(start);
    List<Experiment.Variant> variants = scenarios.read(base);
    scenarios.refuseSetting(
        Setting.under("vary", settings).stream().map(Distribution::nameOf).toList(), "in [vary]");
    // A faulty event would make every key that refers to it look faulty too.
    boolean eventsSound = problems.isEmpty();
    FactorReader factors = new FactorReader(variants, problems, eventsSound, filesMustExist);
    List<Factor> varied = factors(header.design, factors);
    Setup<?> first = withEveryColumn(base, variants, varied);
    Map<String, Double> observed = observed(first, header.design.kind());
    List<String> charted = new ArrayList<>();
    for (String measure : header.measures) {
      attempt(() -> measure(first, measure, find("measures")).name()).ifPresent(charted::add);
    }
    BadInput.ifAny(problems);
    Rounds rounds =
        new RoundsReader(
                name, settings, variants.get(0).setup().withColumnsOf(first), header.design)
            .read(varied, variants.size());
    List<String> variedKeys =
        rounds == null ? varied.stream().map(Factor::name).toList() : rounds.keys();
    Uncertainty uncertain = uncertain(first, factors, variedKeys);
    List<Experiment.Variant> complete = new ArrayList<>();
    for (Experiment.Variant variant : factors.variantsWithTheirFactors(varied)) {
      List<String> fixed =
          Stream.concat(variedKeys.stream(), scenarios.keysSetBy(variant).stream()).toList();
      complete.add(
          variant.with(withUncertain(variant.setup().withColumnsOf(first), uncertain, fixed)));
    }
    return new Experiment(
        header.title,
        Stream.of(header.parameters, header.design.file(), header.design.observations())
            .filter(InputFile::isFile)
            .map(InputFile::path)
            .toList(),
        withUncertain(first, uncertain, variedKeys),
        header.replicates,
        header.seed == null ? null : Long.valueOf(header.seed),
        header.design,
        varied,
        complete,
        observed,
        charted.isEmpty() ? Experiment.CHARTED : charted,
        rounds,
        filesMustExist ? Map.of() : found(varied));
  }

  /**
   * Reads {@code [uncertain]}, which may name any scenario's keys but none that the design varies.
   */
  private Uncertainty uncertain(Setup<?> base, FactorReader factors, List<String> varied) {
    Uncertainty given =
        Uncertainty.read(settings, base, key -> factors.setupWith(key).typedKey(key));
    for (Setting setting : Setting.under(Uncertainty.TABLE, settings)) {
      String key = Distribution.nameOf(setting);
      BadInput.unless(
          varied.stream().map(base::canonicalName).noneMatch(base.canonicalName(key)::equals),
          setting.problem(key + " is varied by the design, so it cannot also be uncertain"));
    }
    return given;
  }

  /** A key that the design varies, or that a scenario sets, is fixed and so is not drawn. */
  private static Setup<?> withUncertain(Setup<?> setup, Uncertainty uncertain, List<String> fixed) {
    return setup.withUncertainty(setup.uncertainty().and(uncertain, setup).without(fixed, setup));
  }

  private List<Factor> factors(DesignOptions design, FactorReader reader) {
    List<Setting> vary = Setting.under("vary", settings);
    if (design.file().isNone()) {
      return design.kind() == Plan.Kind.FIT ? List.of() : reader.read(vary);
    }
    if (!vary.isEmpty()) {
      problems.add(
          vary.get(0).problem("a table design takes its keys from its file, so leave out [vary]"));
    }
    BadInput.ifAny(problems);
    List<Factor> columns = reader.read(design.file());
    scenarios.refuseSetting(columns.stream().map(Factor::name).toList(), "a column of the table");
    return columns;
  }

  /** What the rounds of a stored fit or search found. Running its file again finds that afresh. */
  private Map<String, InlineTable> found(List<Factor> varied) {
    List<Setting> all = Setting.under("found", settings);
    Map<String, InlineTable> tables = new LinkedHashMap<>();
    for (Setting setting : all) {
      tables.computeIfAbsent(
          setting.key().split("\\.", -1)[0],
          table -> {
            boolean ofKeys = table.equals(Rounds.ROUND) || table.equals(Search.PLANS);
            return FactorReader.table(Setting.under(table, all), ofKeys ? varied : List.of());
          });
    }
    return tables;
  }

  /** If a feature such as genetics is on at any point, every point has its columns. */
  private Setup<?> withEveryColumn(
      Setup<?> base, List<Experiment.Variant> variants, List<Factor> varied) {
    List<Setup<?>> points = new ArrayList<>();
    for (Experiment.Variant variant : variants) {
      points.add(variant.setup());
      for (Factor factor : varied) {
        for (Object level :
            Features.hasKey(factor.name())
                ? factor.levels().stream().distinct().toList()
                : List.of()) {
          attempt(() -> variant.setup().withStored(List.of(Setting.of(factor.name(), level))))
              .ifPresent(points::add);
        }
      }
    }
    return points.stream().reduce(base, Setup::withColumnsOf);
  }

  private Model<?, ?> model() {
    Setting format = find("format");
    BadInput.unless(
        List.of("", "" + Experiment.FORMAT).contains(Values.text(format.value())),
        format.problem("this Prowl reads format " + Experiment.FORMAT + " only; upgrade it"));
    Setting model = find("model");
    BadInput.unless(
        !model.value().equals(""),
        name + ": say which model to run, as model = \"...\" at the top");
    try {
      return Models.find(Values.text(model.value()));
    } catch (BadInput e) {
      throw new BadInput(model.problem(e.getMessage()), e);
    }
  }

  private Header header(Model<?, ?> model) {
    List<Setting> own = new ArrayList<>();
    Schema<Header> schema = Schema.of(Header.class);
    BadInput.unless(
        !isParameterFile(model),
        name
            + ": this is a parameter file. Run it with `prowl run "
            + model.id()
            + " -p FILE`,"
            + " or name it in an experiment file, as parameters = \"FILE\".");
    for (Setting setting : settings) {
      String key = setting.key();
      if (key.matches("(event|scenario)\\..*")) {
        String table = key.substring(0, key.indexOf('.'));
        problems.add(setting.problem("begin each " + table + " with [[" + table + "]]"));
      } else if ((Schema.of(model.parameterType()).find(key).isPresent() || Features.hasKey(key))
          && schema.find(key).isEmpty()) {
        problems.add(setting.problem(key + " is a parameter; put it under [set] or [vary]"));
      } else if (!key.matches(TABLES)) {
        own.add(setting);
      }
    }
    return schema.read(own);
  }

  /** Whether it gives every parameter, as the files that Prowl writes do. */
  private boolean isParameterFile(Model<?, ?> model) {
    List<Key> keys = Schema.of(model.parameterType()).keys();
    return !keys.isEmpty() && keys.stream().allMatch(key -> settings.contains(find(key.name())));
  }

  private Setup<?> start(Model<?, ?> model, Header header) {
    Setting preset = find("preset");
    if (!header.parameters.isNone()) {
      BadInput.unless(
          header.preset.isEmpty(),
          preset.problem(
              "give preset or parameters, not both; a parameter file can name a preset"));
      return Setup.load(model, header.parameters.path());
    }
    try {
      return Setup.preset(model, settings.contains(preset) ? header.preset : model.defaultPreset());
    } catch (BadInput e) {
      throw new BadInput(preset.problem(e.getMessage()), e);
    }
  }

  private Map<String, Double> observed(Setup<?> setup, Plan.Kind kind) {
    Map<String, Double> observed = new LinkedHashMap<>();
    List<Setting> given = Setting.under("observed", settings);
    for (Setting setting : given) {
      if (setting.value() instanceof Number number && Double.isFinite(number.doubleValue())) {
        attempt(() -> measure(setup, setting.key(), setting).name())
            .ifPresent(measure -> observed.put(measure, number.doubleValue()));
      } else {
        problems.add(setting.problem("observed " + setting.key() + " must be a number"));
      }
    }
    if (given.isEmpty() == (kind == Plan.Kind.ABC) && problems.isEmpty()) {
      problems.add(
          given.isEmpty()
              ? name + ": an abc design needs [observed], with lines of measure = value"
              : name + ": [observed] goes with kind = \"abc\" in [design]");
    }
    return observed;
  }

  static Measure<?> measure(Setup<?> setup, String typed, Setting setting) {
    List<String> names = setup.measures().stream().map(Measure::name).toList();
    String measure = typed.toLowerCase(Locale.ROOT);
    BadInput.unless(
        names.contains(measure),
        setting.problem("unknown measure " + typed + "." + Spelling.suggestion(typed, names)));
    return setup.measures().get(names.indexOf(measure));
  }

  private Setting find(String key) {
    return settings.stream()
        .filter(setting -> setting.key().equals(key))
        .findFirst()
        .orElse(new Setting(key, "", name, Path.of("")));
  }

  private <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (BadInput e) {
      problems.add(e.getMessage());
      return Optional.empty();
    }
  }

  private <T> T required(Optional<T> result) {
    return result.orElseThrow(() -> new BadInput(String.join("\n", problems)));
  }
}
