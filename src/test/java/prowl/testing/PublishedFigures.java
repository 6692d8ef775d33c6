package prowl.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import prowl.engine.Models;
import prowl.experiment.reproduce.Comparison;
import prowl.experiment.reproduce.Published;
import prowl.experiment.reproduce.Reproduction;
import prowl.report.Report;

/** Holds a model to the ranges of its {@code published.toml}. */
public final class PublishedFigures {
  private PublishedFigures() {}

  /** Runs the experiments in full, and asserts that each of their figures falls in its range. */
  public static void assertHold(String modelId, String... experiments) {
    check(modelId, false, experiments);
  }

  /** As {@code prowl reproduce --quick} does. */
  public static void assertHoldQuickly(String modelId, String... experiments) {
    check(modelId, true, experiments);
  }

  private static void check(String modelId, boolean quick, String... experiments) {
    Published published = new Published(Models.find(modelId));
    for (String name : experiments) {
      Path folder = Path.of("target", "published", modelId, name);
      try {
        Reproduction done =
            Reproduction.of(
                published, name, quick, (batch, plan) -> batch.into(folder).force(true).run());
        assertThat(done.failedRuns()).isZero();
        for (String title : done.chartTitles()) {
          assertThat(Report.figures(done.results()))
              .as(title)
              .anyMatch(f -> f.title().startsWith(title));
        }
        assertThat(done.comparisons()).as(name).isNotEmpty();
        assertThat(done.comparisons())
            .filteredOn(row -> row.verdict() == Comparison.Verdict.DISAGREES)
            .as(name)
            .isEmpty();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
