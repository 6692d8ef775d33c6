package prowl.experiment.design;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import prowl.engine.Simulation;
import prowl.parameters.InlineTable;
import prowl.support.Internal;

/** The {@link Rounds} of a plan, as a batch drives them. */
@Internal
public final class PlanRounds {
  /** Does the runs of one round. */
  public interface RoundRunner {
    /** What was {@link #read} from each run of the round, in order; all NaN if it failed. */
    List<double[]> run(String purpose, Plan round);
  }

  private final Plan plan;
  private final Rounds rounds;
  private final Map<String, InlineTable> found;

  PlanRounds(Plan plan, Rounds rounds, Map<String, InlineTable> found) {
    this.plan = plan;
    this.rounds = rounds;
    this.found = found;
  }

  /** Whether the plan is one round of trials. */
  public boolean isOneRound() {
    return found.containsKey(Rounds.ROUND);
  }

  public boolean areDone() {
    return !found.isEmpty() && !isOneRound();
  }

  public List<String> keys() {
    return rounds.keys();
  }

  public List<Object> listedValues() {
    return rounds.listedValues();
  }

  public List<String> readings() {
    return rounds.readings();
  }

  public double[] read(Simulation<?> trial) {
    return rounds.read(trial);
  }

  /** Does every round, and returns the plan of the batch's own runs. */
  public Plan run(RoundRunner runner) {
    List<String> columns = Stream.concat(Stream.of(Rounds.SEED), keys().stream()).toList();
    Rounds.Trials trials =
        (purpose, rows) ->
            runner.run(
                purpose, plan.withFound(Map.of(Rounds.ROUND, InlineTable.of(columns, rows))));
    return plan.withFound(rounds.find(trials, plan.seed(), plan.replicates()));
  }

  /** The plan with what a stored one found, if that is of the same keys. */
  public Plan after(Plan stored) {
    return stored
        .rounds()
        .filter(
            other ->
                stored.kind() == plan.kind()
                    && stored.replicates() == plan.replicates()
                    && other.keys().equals(keys()))
        .map(other -> plan.withFound(other.found))
        .orElse(plan);
  }

  void describe(Findings findings) {
    if (areDone()) {
      rounds.describe(found, plan.point(0).setup(), findings);
    }
  }
}
