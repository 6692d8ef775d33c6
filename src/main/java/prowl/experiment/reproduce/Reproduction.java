package prowl.experiment.reproduce;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import prowl.experiment.Batch;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Plan;

/**
 * What one of a paper's experiments gave.
 *
 * @param chartTitles the first words of the titles of the charts that stand for the paper's
 */
public record Reproduction(
    ResultFolder results, List<Comparison> comparisons, List<String> chartTitles) {
  private static final int QUICK_DIVISOR = 10;
  private static final int FEWEST_REPLICATES = 3;

  /** Chooses a batch's folder, threads and so on, and runs it. */
  @FunctionalInterface
  public interface BatchRunner {
    ResultFolder run(Batch batch, Plan plan) throws IOException;
  }

  /**
   * Runs an experiment, with a tenth of its replicates if {@code quick}, and judges its figures.
   */
  public static Reproduction of(
      Published published, String experiment, boolean quick, BatchRunner runner)
      throws IOException {
    Plan full = published.plan(experiment);
    int fewer = Math.max(FEWEST_REPLICATES, full.replicates() / QUICK_DIVISOR);
    Plan plan = quick && fewer < full.replicates() ? full.withReplicates(fewer) : full;
    ResultFolder results = runner.run(Batch.of(plan), plan);
    return new Reproduction(
        results,
        published.compare(experiment, results, (double) plan.replicates() / full.replicates()),
        published.chartTitles(experiment));
  }

  public Plan plan() {
    return results.plan();
  }

  public long failedRuns() {
    return results.manifest().failedRunCount();
  }

  /** What a reader should know, such as that a map is synthetic. */
  public List<String> notes() {
    return Stream.concat(results.manifest().notes().stream(), results.findings().notes().stream())
        .toList();
  }

  /** Whether every run finished, and every figure that should agree does. */
  public boolean holds() {
    return failedRuns() == 0
        && comparisons.stream().noneMatch(row -> row.verdict() == Comparison.Verdict.DISAGREES);
  }
}
