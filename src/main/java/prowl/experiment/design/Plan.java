package prowl.experiment.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import prowl.engine.Labels;
import prowl.engine.Results;
import prowl.engine.Seeds;
import prowl.engine.Setup;
import prowl.parameters.InlineTable;
import prowl.parameters.Setting;
import prowl.support.BadInput;
import prowl.support.Bundled;
import prowl.support.Inputs;
import prowl.support.Internal;
import prowl.support.TextFiles;
import prowl.support.Threads;

/**
 * The runs of a batch: replicates at each point, where the points are each named scenario in turn,
 * crossed with a design. Run {@code r}, from 1, is at point {@code (r - 1) / replicates()}.
 */
public final class Plan {
  private static final int MAX_RUNS = 1_000_000_000;

  /** The kinds of design. */
  public enum Kind {
    GRID,
    ONE_AT_A_TIME,
    LATIN_HYPERCUBE,
    MORRIS,
    SOBOL,
    ABC,
    TABLE,
    FIT,
    SEARCH
  }

  /**
   * One choice of settings.
   *
   * @param scenario empty if the plan names none
   */
  public record Point(String scenario, Map<String, Object> varied, Setup<?> setup) {}

  /** The experiment as its file gives it. */
  private final Experiment asked;

  /** The experiment that is run. For a fit or a search it is one round, or the runs after them. */
  private final Experiment experiment;

  private final int replicates;
  private final long seed;
  private final Design design;
  private final Labels labels;

  private Plan(Experiment asked, int replicates, long seed) {
    BadInput.unless(replicates >= 1, "the number of replicates must be 1 or more");
    this.asked = asked;
    this.seed = Seeds.checked(seed);
    Rounds rounds = asked.rounds();
    InlineTable round = asked.found().get(Rounds.ROUND);
    if (rounds == null) {
      experiment = asked;
      this.replicates = replicates;
    } else {
      experiment =
          round == null
              ? rounds.finalRuns(asked, asked.found())
              : asked.atRows(round.without(Rounds.SEED::equals));
      this.replicates = round == null ? rounds.replicates(replicates) : 1;
    }
    design = experiment.design().design(experiment, seed);
    labels =
        new Labels(
            experiment.variants().stream().map(Experiment.Variant::setup).toList(),
            experiment.factors().stream().flatMap(factor -> factor.levels().stream()).toList());
    BadInput.unless(
        (double) design.size() * experiment.variants().size() * this.replicates <= MAX_RUNS,
        "this asks for over a billion runs; use fewer replicates, levels or samples");
  }

  /** A plain batch of replicates. */
  public static Plan replicates(Setup<?> setup, int replicates, long seed) {
    return new Plan(Experiment.of(setup), replicates, seed);
  }

  /** Reads an experiment file. If it gives no seed, one is picked. */
  public static Plan read(Path file) {
    return parse(TextFiles.read(file), file, true);
  }

  /** Reads an experiment file whose relative paths start from another folder. */
  @Internal
  public static Plan read(Path file, Path folder) {
    return parse(TextFiles.read(file), folder.resolve(String.valueOf(file.getFileName())), true);
  }

  /** Reads what {@link #toToml} wrote, even if the files that it names have since gone. */
  @Internal
  public static Plan stored(Path file) {
    return parse(TextFiles.read(file), file, false);
  }

  /** The same, from the text that {@code file} would hold. */
  @Internal
  public static Plan stored(String text, Path file) {
    return parse(text, file, false);
  }

  /** Reads an experiment file's text as if it lay at {@code file}. */
  static Plan parse(String text, Path file, boolean filesMustExist) {
    Experiment experiment = ExperimentReader.read(text, file, filesMustExist);
    Long seed = experiment.seed();
    return BadInput.naming(
        Bundled.describe(file),
        () -> new Plan(experiment, experiment.replicates(), seed == null ? Seeds.pick() : seed));
  }

  public Plan withSeed(long newSeed) {
    return new Plan(asked.withFound(Map.of()), replicates, newSeed);
  }

  public Plan withReplicates(int newReplicates) {
    return new Plan(asked.withFound(Map.of()), newReplicates, seed);
  }

  /** Whether the experiment file gave the seed. */
  @Internal
  public boolean seedWasGiven() {
    return experiment.seed() != null;
  }

  /** The parameter file and the tables that the experiment file names. */
  @Internal
  public List<Path> sourceFiles() {
    return asked.sourceFiles();
  }

  /** The settings before any scenario or design changes them. */
  public Setup<?> base() {
    return experiment.base();
  }

  /** Empty if the file gives none. */
  public String title() {
    return experiment.title();
  }

  public Kind kind() {
    return asked.design().kind();
  }

  public long seed() {
    return seed;
  }

  public int replicates() {
    return replicates;
  }

  /** The varied keys, as their columns are headed. */
  public List<String> variedKeys() {
    return experiment.factors().stream().map(Factor::name).toList();
  }

  /** Its keys and measures in words. */
  @Internal
  public Labels labels() {
    return labels;
  }

  /** The unit of a varied key. */
  public String unitOf(String variedKey) {
    return experiment.factors().get(variedKeys().indexOf(variedKey)).key().unit();
  }

  /** The levels or the range of a varied key, as an experiment file gives them. */
  @Internal
  public String valuesOf(String variedKey) {
    Factor factor = experiment.factors().get(variedKeys().indexOf(variedKey));
    return kind() == Kind.TABLE ? "a column of the table" : factor.toToml();
  }

  /** The measures to draw against the design. */
  public List<String> chartedMeasures() {
    return experiment.charted();
  }

  public boolean hasScenarios() {
    return !experiment.variants().get(0).name().isEmpty();
  }

  /** The scenarios' names, baseline first; one empty name if there are none. */
  public List<String> scenarios() {
    return experiment.variants().stream().map(Experiment.Variant::name).toList();
  }

  /** How many values a varied key takes in a grid. */
  @Internal
  public int levelCount(String variedKey) {
    Factor factor = experiment.factors().get(variedKeys().indexOf(variedKey));
    return factor.spread(experiment.design().samplesOr(0)).size();
  }

  /** A point's value of each varied key. It is much quicker than {@link #point}. */
  public Map<String, Object> varied(int index) {
    List<Object> values = design.point((int) (index % design.size()));
    Map<String, Object> varied = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      varied.put(experiment.factors().get(i).name(), values.get(i));
    }
    return Collections.unmodifiableMap(varied);
  }

  public int pointCount() {
    return pointsPerScenario() * experiment.variants().size();
  }

  /** Each scenario has so many points, which follow those of the one before. */
  @Internal
  public int pointsPerScenario() {
    return (int) design.size();
  }

  public long runCount() {
    return (long) pointCount() * replicates;
  }

  /** A point, counted from 0. It is worked out anew at each call. */
  public Point point(int index) {
    Experiment.Variant variant = experiment.variants().get((int) (index / design.size()));
    Map<String, Object> varied = varied(index);
    List<Setting> settings = new ArrayList<>();
    for (Map.Entry<String, Object> entry : varied.entrySet()) {
      if (variant.factorNames().contains(entry.getKey())) {
        settings.add(Setting.of(entry.getKey(), entry.getValue()));
      }
    }
    try {
      Setup<?> setup = settings.isEmpty() ? variant.setup() : variant.setup().withStored(settings);
      return new Point(variant.name(), varied, setup);
    } catch (BadInput e) {
      throw PlanCheck.placed(e, variant.name(), varied);
    }
  }

  /** The seed of a replicate, counted from 1, at a point. Scenarios share seeds. */
  public long seedOf(int point, int replicate) {
    InlineTable round = asked.found().get(Rounds.ROUND);
    InlineTable picked = round != null ? round : asked.found().get(Rounds.OWN_SEEDS);
    if (picked != null) {
      return ((Number) picked.column(Rounds.SEED).get(round != null ? point : replicate - 1))
          .longValue();
    }
    int group = design.seedGroup((int) (point % design.size()));
    return Seeds.ofReplicate(seed, group * replicates + replicate);
  }

  /**
   * The seed from which a replicate draws the uncertain keys. All points and scenarios share it.
   */
  @Internal
  public long seedOfDraws(int point, int replicate) {
    return seedOf(asked.found().containsKey(Rounds.ROUND) ? point : 0, replicate);
  }

  /**
   * The seed of a replicate's second run, if the design makes one to measure {@link Chance}. It
   * needs none where several replicates differ in nothing but their seeds.
   */
  @Internal
  public OptionalLong secondSeedOf(int point, int replicate) {
    int index = (int) (point % design.size());
    boolean replicatesShowChance = replicates > 1 && base().uncertainty().isEmpty();
    if (replicatesShowChance || !design.measuresChanceAt(index)) {
      return OptionalLong.empty();
    }
    int earlierRuns = design.seedGroup(index) * replicates + replicate - 1;
    return OptionalLong.of(Seeds.ofReplicate(seed, Integer.MAX_VALUE - earlierRuns));
  }

  /**
   * Checks every point, with its landscape and events, and refuses the first few that fail.
   *
   * @return the years of burn-in that all points share; 0 if they differ
   */
  @Internal
  public double check(Inputs inputs) {
    return PlanCheck.burnInYears(this, asked.rounds(), inputs);
  }

  /** The rounds of trial runs that come before a fit's or a search's own runs. */
  @Internal
  public Optional<PlanRounds> rounds() {
    return Optional.ofNullable(asked.rounds())
        .map(rounds -> new PlanRounds(this, rounds, asked.found()));
  }

  Plan withFound(Map<String, InlineTable> found) {
    return new Plan(asked.withFound(found), replicates, seed);
  }

  /** Sensitivities, posteriors and comparisons of scenarios, from a batch of this plan. */
  @Internal
  public Findings analyse(Results results, Threads threads) {
    return Analysis.of(this, experiment, design, results, threads);
  }

  /** An experiment file that gives this plan, seed included, from any folder. */
  public String toToml() {
    return ExperimentWriter.write(asked, replicates, seed);
  }

  /** The same, with what any rounds have found, for {@link #stored} to read. */
  @Internal
  public String toStoredToml() {
    StringBuilder text = new StringBuilder(toToml());
    asked.found().forEach((name, table) -> text.append(table.toToml("found." + name)));
    return text.toString();
  }
}
