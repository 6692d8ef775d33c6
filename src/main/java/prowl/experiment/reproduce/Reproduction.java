package prowl.experiment.reproduce;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import prowl.engine.Model;
import prowl.experiment.Batch;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Plan;
import prowl.figure.Figure;
import prowl.support.Internal;

/**
 * What one of a paper's experiments gave.
 *
 * @param figures the paper's charts, redrawn
 * @param notes what a reader should know, such as that a map is synthetic
 */
@Internal
public record Reproduction(
    Plan plan,
    Path folder,
    long failedRuns,
    List<Comparison> comparisons,
    List<Figure> figures,
    List<String> notes) {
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
    Model<?, ?> model = plan.base().model();
    List<Figure> figures = new ArrayList<>(model.figures(results));
    figures.addAll(results.findings().figures());
    return new Reproduction(
        plan,
        results.path(),
        results.manifest().failedRunCount(),
        published.compare(experiment, results, (double) plan.replicates() / full.replicates()),
        figures,
        Stream.concat(results.manifest().notes().stream(), results.findings().notes().stream())
            .toList());
  }

  /** Whether every run finished, and every figure that should agree does. */
  public boolean holds() {
    return failedRuns == 0
        && comparisons.stream().noneMatch(row -> row.verdict() == Comparison.Verdict.DISAGREES);
  }
}
