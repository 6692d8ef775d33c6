package prowl.experiment.design;

import java.util.List;
import java.util.Map;
import prowl.engine.Seeds;
import prowl.engine.Setup;
import prowl.engine.Simulation;
import prowl.parameters.InlineTable;

/**
 * A design that learns as it goes: a fit or a search. It first does rounds of trial runs, each
 * chosen from the results of those before. What it finds then sets the batch's own runs, which are
 * stored and reported like any others.
 */
interface Rounds {
  /** The name of the table that makes a plan one round of trials. */
  String ROUND = "round";

  /** The column of a round's table that holds each trial's seed. */
  String SEED = "trial seed";

  /**
   * The name of a table that gives each of the batch's own replicates its seed, if they are picked.
   */
  String OWN_SEEDS = "seeds";

  /** Does a round's trials. */
  interface Trials {
    /**
     * The {@link #readings} of each row, which has a {@link #SEED} and then a value for each key.
     * They are all NaN if the trial failed.
     */
    List<double[]> run(String purpose, List<List<Object>> rows);
  }

  /** The keys of {@code [vary]}. */
  List<String> keys();

  /** Every value that {@code [vary]} lists and a trial may take, such as the name of a file. */
  default List<Object> listedValues() {
    return List.of();
  }

  /** How many runs the batch itself has, given the file's {@code replicates}. */
  int replicates(int given);

  /** Refuses what a run of these settings could not give. */
  default void check(Simulation<?> run) {}

  /** The names of what is read from a trial. */
  List<String> readings();

  /** Does a trial that has not started, as far as is needed. */
  double[] read(Simulation<?> trial);

  /** Does all the rounds, and returns what they found as tables by name. */
  Map<String, InlineTable> find(Trials trials, long seed, int replicates);

  /** The batch's own runs. Until something is {@code found}, they only have the right columns. */
  Experiment finalRuns(Experiment asked, Map<String, InlineTable> found);

  void describe(Map<String, InlineTable> found, Setup<?> setup, Findings findings);

  /** Its tables of an experiment file, from {@code [vary]} on. */
  String toToml();

  /** The seed of a trial, counted from 0. It differs from those that replicates usually have. */
  static long trialSeed(long seed, int trial) {
    return Seeds.ofReplicate(seed, Integer.MAX_VALUE - trial);
  }
}
