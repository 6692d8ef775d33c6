package prowl.experiment.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prowl.engine.Setup;
import prowl.engine.Simulation;
import prowl.engine.WeightedRows;
import prowl.parameters.Distribution;
import prowl.parameters.InlineTable;
import prowl.parameters.Values;
import prowl.statistics.SequentialAbc;
import prowl.support.BadInput;

/**
 * Fits priors to dated counts, by {@link SequentialAbc}. The first scenario is the one that is
 * fitted. The batch's own runs then forecast every scenario from the posterior, on {@link
 * ForecastSeeds}.
 */
record Fit(Map<String, Distribution> priors, Observations observations, int samples)
    implements Rounds {
  // The names of the tables that the rounds find, which a result folder's experiment.toml keeps.
  static final String POSTERIOR = "posterior";
  static final String SHARES = "prior_shares";
  static final String FREE_RUNS = "free_runs";
  static final String FITTED_RUNS = "fitted_runs";
  static final String EFFORT = "effort";

  static final int DEFAULT_SAMPLES = 200;

  private static final int FEWEST_SAMPLES = 10;
  private static final int MOST_SAMPLES = 20_000;

  /** So many runs of the forecast are set against the counts. */
  private static final int RUNS_KEPT = 200;

  /** Fewer runs from the posterior could not show whether the model reaches the counts. */
  private static final int FEWEST_REPLICATES = 20;

  Fit {
    BadInput.unless(!priors.isEmpty(), "a fit design needs a prior for at least one key in [vary]");
    BadInput.unless(
        samples >= FEWEST_SAMPLES && samples <= MOST_SAMPLES,
        "a fit design takes samples from " + FEWEST_SAMPLES + " to " + MOST_SAMPLES);
  }

  @Override
  public List<String> keys() {
    return List.copyOf(priors.keySet());
  }

  @Override
  public int replicates(int given) {
    return Math.max(FEWEST_REPLICATES, given > 1 ? given : samples);
  }

  @Override
  public void check(Simulation<?> run) {
    new RunSurvey(run).check(observations.counts());
  }

  @Override
  public List<String> readings() {
    return observations.counts().stream().map(Observations.Count::name).toList();
  }

  @Override
  public double[] read(Simulation<?> trial) {
    return new RunSurvey(trial).read(observations.counts());
  }

  @Override
  public Map<String, InlineTable> find(Trials trials, long seed, int replicates) {
    List<Observations.Count> counts = observations.counts();
    PrimitiveIterator.OfLong seeds =
        IntStream.iterate(0, i -> i + 1).mapToLong(i -> Rounds.trialSeed(seed, i)).iterator();
    List<Integer> roundSizes = new ArrayList<>();
    SequentialAbc.Simulator model =
        shares -> {
          roundSizes.add(shares.size());
          return trials.run(
              "fitting",
              shares.stream()
                  .map(one -> Stream.concat(Stream.of(seeds.next()), valuesAt(one)).toList())
                  .toList());
        };
    List<SequentialAbc.Sample> sample =
        new SequentialAbc(
                priors.size(),
                counts.stream().mapToDouble(Observations.Count::value).toArray(),
                counts.stream().mapToDouble(Observations.Count::se).toArray(),
                seed)
            .fit(samples, model);
    BadInput.unless(
        !sample.isEmpty(),
        "hardly any run had a value for every count, so nothing can be fitted. A measure may be empty once a run has died out. Narrow the priors in [vary], or leave out that measure.");
    InlineTable posterior =
        withWeights(
            sample.stream()
                .map(s -> Stream.concat(valuesAt(s.shares()), Stream.of(s.weight())).toList())
                .toList());
    List<ForecastSeeds.Replicate> forecast =
        new ForecastSeeds(posterior, counts, seeds::nextLong).pick(replicates, trials);
    Map<String, InlineTable> found = new LinkedHashMap<>();
    found.put(POSTERIOR, posterior);
    found.put(SHARES, InlineTable.of(keys(), sample.stream().map(s -> boxed(s.shares())).toList()));
    found.put(FREE_RUNS, byCount(forecast.stream().map(one -> one.firstValues)));
    found.put(FITTED_RUNS, byCount(forecast.stream().map(one -> one.values)));
    found.put(
        OWN_SEEDS,
        InlineTable.of(List.of(SEED), forecast.stream().map(one -> List.of(one.seed)).toList()));
    found.put(EFFORT, InlineTable.of(List.of("runs"), roundSizes.stream().map(List::of).toList()));
    return found;
  }

  private InlineTable byCount(Stream<double[]> runs) {
    return InlineTable.of(
        IntStream.rangeClosed(1, observations.counts().size()).mapToObj(i -> "count_" + i).toList(),
        runs.limit(RUNS_KEPT).map(Fit::boxed).toList());
  }

  private Stream<Object> valuesAt(double[] shares) {
    List<Distribution> inOrder = List.copyOf(priors.values());
    return IntStream.range(0, shares.length).mapToObj(i -> inOrder.get(i).at(shares[i]));
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  private InlineTable withWeights(List<List<Object>> rows) {
    return InlineTable.of(
        Stream.concat(keys().stream(), Stream.of(WeightedRows.WEIGHT)).toList(), rows);
  }

  @Override
  public Experiment finalRuns(Experiment asked, Map<String, InlineTable> found) {
    List<Object> medians =
        Stream.concat(priors.values().stream().map(prior -> prior.at(0.5)), Stream.of(1.0))
            .toList();
    return asked.drawing(found.getOrDefault(POSTERIOR, withWeights(List.of(medians))));
  }

  @Override
  public void describe(Map<String, InlineTable> found, Setup<?> setup, Findings findings) {
    new FitFindings(this, found, setup, findings).add();
  }

  @Override
  public String toToml() {
    StringBuilder out = new StringBuilder("\n[vary]\n");
    priors.forEach((name, prior) -> out.append(Values.toml(name) + " = " + prior.toToml() + "\n"));
    return out + observations.toToml();
  }
}
