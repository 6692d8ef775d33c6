package prowl.report;

import java.util.Optional;
import prowl.experiment.Manifest;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Plan;

/** What a batch ran, and what of that is missing, in words. */
final class Coverage {
  private Coverage() {}

  static String of(ResultFolder results) {
    Plan plan = results.plan();
    String runs = Text.count(plan.runCount(), "run") + " from seed " + plan.seed();
    if (plan.pointCount() == 1) {
      return runs + ".";
    }
    int scenarios = plan.scenarios().size();
    String each = ": " + Text.count(plan.replicates(), "replicate");
    String ofScenarios = " of each of " + Text.count(scenarios, "scenario");
    if (plan.variedKeys().isEmpty()) {
      return runs + each + ofScenarios + ".";
    }
    int keys = plan.variedKeys().size();
    return (runs + each + (scenarios > 1 ? ofScenarios + "," : ""))
        + (" at each of " + Text.count(plan.pointsPerScenario(), "point") + " of ")
        + (design(plan.kind()) + " over ")
        + (keys <= 2 ? String.join(" and ", plan.variedKeys()) : keys + " keys")
        + ".";
  }

  static Optional<String> missingRuns(ResultFolder results) {
    Manifest manifest = results.manifest();
    long failed = manifest.failedRunCount();
    if (failed == 0) {
      return Optional.empty();
    }
    String count = Text.grouped(failed) + " of " + Text.count(manifest.runs(), "run") + " failed";
    return Optional.of(
        failed == manifest.runs()
            ? count + ", so there are no results."
            : count + ". Every number here leaves out the failed runs, and may be biased by that.");
  }

  private static String design(Plan.Kind kind) {
    return switch (kind) {
      case GRID -> "a grid";
      case ONE_AT_A_TIME -> "a one-at-a-time design";
      case LATIN_HYPERCUBE -> "a Latin hypercube";
      case MORRIS -> "a Morris screening";
      case SOBOL -> "a Sobol design";
      case ABC -> "an approximate Bayesian calibration";
    };
  }
}
