package prowl.experiment.design;

import java.util.ArrayList;
import java.util.List;
import prowl.engine.Results;
import prowl.experiment.ResultFolder;
import prowl.support.Threads;

/**
 * Makes a finished batch's {@link Findings}: what its design found, and how its scenarios differ.
 */
final class Analysis {
  private Analysis() {}

  static Findings of(
      Plan plan, Experiment experiment, Design design, Results results, Threads threads) {
    Findings findings = new Findings(plan.labels());
    plan.rounds().ifPresent(rounds -> rounds.describe(findings));
    List<Responses> scenarios = new ArrayList<>();
    int size = plan.pointsPerScenario();
    for (Experiment.Variant variant : experiment.variants()) {
      int first = scenarios.size() * size;
      Responses responses =
          new Responses(
              results.points().subList(first, first + size),
              plan.replicates(),
              plan.base().measures(),
              experiment.charted(),
              new Chance(results, first, size),
              threads);
      scenarios.add(responses);
      findings.beginScenario(variant.name());
      if (plan.kind() == Plan.Kind.ONE_AT_A_TIME) {
        experiment.overriddenValues(variant).forEach(findings::note);
      }
      design.analyse(responses, findings);
      if (plan.pointCount() > 1) {
        responses.noteMissingValues(experiment.chartedAndObserved(), findings);
        responses.warnOfGrowth(experiment.chartedAndObserved(), findings);
      }
      if (!variant.setup().uncertainty().isEmpty() && results instanceof ResultFolder folder) {
        new Influence(folder.point(first), responses).add(scenarios.size() == 1, findings);
      }
    }
    if (scenarios.size() > 1) {
      ScenarioComparison.add(scenarios, plan.variedKeys(), findings);
    }
    return findings;
  }
}
