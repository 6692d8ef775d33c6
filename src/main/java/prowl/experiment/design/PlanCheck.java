package prowl.experiment.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import prowl.engine.Setup;
import prowl.engine.Simulation;
import prowl.parameters.Values;
import prowl.statistics.Tally;
import prowl.support.BadInput;
import prowl.support.Inputs;

/** Checks every point of a plan, with its landscape and events, before any run. */
final class PlanCheck {
  private static final int FAULTY_POINTS_SHOWN = 5;
  private static final int DRAWS_CHECKED = 500;

  private PlanCheck() {}

  /** Refuses the first few points that fail. It returns their burn-in, or 0 if that differs. */
  static double burnInYears(Plan plan, @Nullable Rounds rounds, Inputs inputs) {
    Tally burnInYears = new Tally();
    List<String> problems = new ArrayList<>();
    for (int i = 0; i < plan.pointCount() && problems.size() < FAULTY_POINTS_SHOWN; i++) {
      try {
        Simulation<?> run = check(plan, i, inputs);
        burnInYears.add((double) run.burnInSteps() / run.stepsPerYear());
      } catch (BadInput e) {
        problems.add(e.getMessage());
      }
    }
    BadInput.ifAny(problems);
    if (rounds != null) {
      rounds.check(plan.point(0).setup().create(inputs, 1));
    }
    return burnInYears.min() == burnInYears.max() ? burnInYears.max() : 0;
  }

  private static Simulation<?> check(Plan plan, int index, Inputs inputs) {
    Plan.Point point = plan.point(index);
    try {
      if (index % plan.pointsPerScenario() == 0 && !point.setup().uncertainty().isEmpty()) {
        checkDraws(plan, point.setup());
      }
      return point.setup().check(inputs);
    } catch (BadInput e) {
      throw placed(e, point.scenario(), point.varied());
    }
  }

  /** Values that are each in range may still not go together. */
  private static void checkDraws(Plan plan, Setup<?> setup) {
    for (int replicate = 1; replicate <= Math.min(DRAWS_CHECKED, plan.replicates()); replicate++) {
      try {
        var unused = setup.drawn(plan.seedOfDraws(0, replicate));
      } catch (BadInput e) {
        throw e.at(
            "the values that [uncertain] drew for replicate "
                + replicate
                + " do not go together, so narrow it");
      }
    }
  }

  /** The same fault, with the scenario and the values at which it was met. */
  static BadInput placed(BadInput fault, String scenario, Map<String, Object> varied) {
    String values =
        varied.entrySet().stream()
            .map(entry -> entry.getKey() + " = " + Values.text(entry.getValue()))
            .collect(Collectors.joining(", "));
    BadInput atPoint = values.isEmpty() ? fault : fault.at("where " + values);
    return scenario.isEmpty() ? atPoint : atPoint.at("scenario " + scenario);
  }
}
