package prowl.experiment.design;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prowl.engine.Setup;
import prowl.engine.Simulation;
import prowl.parameters.InlineTable;
import prowl.parameters.Values;
import prowl.statistics.Interval;
import prowl.statistics.Tally;
import prowl.support.BadInput;
import prowl.support.Numbers;

/**
 * Looks among every combination of the factors for the cheapest plan that meets a goal, by a {@link
 * Race}. The batch's own runs are those that confirmed the chosen plan.
 *
 * @param unitCosts the cost of one unit of each key that has a cost
 * @param levelsOfARange how many values a range gives; 0 for the default
 */
record Search(List<Factor> factors, Goal goal, Map<String, Double> unitCosts, int levelsOfARange)
    implements Rounds {
  static final String PLANS = "plans";
  static final String OUTCOMES = "outcomes";

  private static final int MAX_PLANS = 20_000;
  private static final int MOST_WHOLE_LEVELS = 101;
  private static final int DEFAULT_LEVELS = 11;
  private static final int RUNS_FOR_A_CHANCE = 400;
  private static final int RUNS_FOR_A_MEAN = 100;

  Search {
    BadInput.unless(!factors.isEmpty(), "a search design needs at least one key in [vary]");
    factors =
        factors.stream()
            .map(
                factor ->
                    Factor.ofLevels(
                        factor.name(), factor.key(), factor.spread(levels(factor, levelsOfARange))))
            .toList();
    BadInput.unless(
        new GridDesign(factors, 0).size() <= MAX_PLANS,
        "[vary] gives over "
            + MAX_PLANS
            + " plans. Give shorter lists of values, such as [0, 10, 20].");
  }

  /** A range of whole numbers gives every one of them, unless they are very many. */
  private static int levels(Factor factor, int given) {
    double wholes = factor.max() - factor.min() + 1;
    return factor.whole() && wholes <= MOST_WHOLE_LEVELS
        ? (int) wholes
        : given >= 2 ? Math.min(given, MOST_WHOLE_LEVELS) : DEFAULT_LEVELS;
  }

  @Override
  public List<String> keys() {
    return factors.stream().map(Factor::name).toList();
  }

  long planCount() {
    return new GridDesign(factors, 0).size();
  }

  @Override
  public List<Object> listedValues() {
    return factors.stream().flatMap(factor -> factor.levels().stream()).toList();
  }

  @Override
  public int replicates(int given) {
    int usual = goal.measure().isZeroOrOne() ? RUNS_FOR_A_CHANCE : RUNS_FOR_A_MEAN;
    return Math.max(goal.fewestRuns(), given > 1 ? given : usual);
  }

  @Override
  public List<String> readings() {
    return List.of(goal.measure().name());
  }

  @Override
  public double[] read(Simulation<?> trial) {
    return new double[] {trial.runToEnd().value(goal.measure().name())};
  }

  @Override
  public Map<String, InlineTable> find(Trials trials, long seed, int replicates) {
    GridDesign grid = new GridDesign(factors, 0);
    List<Race.Entrant> byCost =
        IntStream.range(0, (int) grid.size())
            .mapToObj(grid::point)
            .distinct()
            .map(values -> new Race.Entrant(values, cost(values)))
            .sorted(Comparator.comparingDouble(plan -> plan.cost))
            .toList();
    Race.Entrant chosen = new Race(byCost, goal, trials, seed, replicates).run();
    List<Race.Entrant> tried =
        Stream.concat(Stream.of(chosen), byCost.stream().filter(plan -> plan.exploringRuns > 0))
            .distinct()
            .toList();
    Map<String, InlineTable> found = new LinkedHashMap<>();
    found.put(PLANS, InlineTable.of(keys(), tried.stream().map(plan -> plan.values).toList()));
    found.put(
        OUTCOMES,
        InlineTable.of(
            List.of("cost", "mean", "low", "high", "runs", "meets", "exploring_runs", "fresh_runs"),
            tried.stream().map(plan -> outcome(plan, replicates)).toList()));
    return found;
  }

  private List<Object> outcome(Race.Entrant plan, int freshRuns) {
    Tally runs = plan.evidence();
    Interval interval = goal.interval(runs);

    return List.of(
        plan.cost,
        runs.mean(),
        interval.low(),
        interval.high(),
        runs.count(),
        goal.isMetBy(runs) ? 1 : 0,
        plan.exploringRuns,
        plan.confirmed == null ? 0 : freshRuns);
  }

  private double cost(List<Object> values) {
    double cost = 0;
    for (int i = 0; i < values.size(); i++) {
      double units =
          values.get(i) instanceof Number number
              ? number.doubleValue()
              : values.get(i).equals(true) ? 1 : 0;
      cost += units * unitCosts.getOrDefault(factors.get(i).name(), 0.0);
    }
    return Double.parseDouble(Numbers.rounded(cost, 12));
  }

  @Override
  public Experiment finalRuns(Experiment asked, Map<String, InlineTable> found) {
    InlineTable plans = found.get(PLANS);
    GridDesign grid = new GridDesign(factors, 0);
    List<Object> chosen = plans == null ? grid.point((int) grid.size() - 1) : plans.row(0);
    return asked.atRows(InlineTable.of(keys(), List.of(chosen)));
  }

  @Override
  public void describe(Map<String, InlineTable> found, Setup<?> setup, Findings findings) {
    new SearchFindings(this, found, findings).add();
  }

  @Override
  public String toToml() {
    StringBuilder out = new StringBuilder("\n[vary]\n");
    factors.forEach(
        factor -> out.append(Values.toml(factor.name()) + " = " + factor.toToml() + "\n"));
    out.append(goal.toToml()).append("\n[cost]\n");
    unitCosts.forEach(
        (key, cost) -> out.append(Values.toml(key) + " = " + Values.toml(cost) + "\n"));
    return out.toString();
  }
}
