package prowl.models.felidviability;

import java.util.ArrayList;
import java.util.List;
import prowl.scenario.Event;

/** What a user must be told, lest a result be misread. */
final class Cautions {
  static final String CEILING =
      "A run that reaches the ceiling stops there (see ceiling_year) and keeps its last count."
          + " It has not levelled off: this model has no crowding.";

  /** A lucky run may be this many times the size of the average one. */
  private static final double LUCK = 30;

  private Cautions() {}

  static List<String> of(FelidParameters parameters, List<Event> events, Solution solution) {
    List<String> cautions = new ArrayList<>();
    FelidParameters.Survival survival = parameters.survival();
    boolean moved =
        survival.breeder() != survival.baselineBreeder()
            || events.stream()
                .anyMatch(event -> event.key().strip().equalsIgnoreCase("survival.breeder"));
    if (survival.scaleWithBreeder() && moved) {
      cautions.add(
          "The younger stages' survival is scaled by survival.breeder / survival.baseline_breeder,"
              + " as in the paper; survival.scale_with_breeder=false keeps it as given.");
    }
    if (!events.isEmpty()) {
      cautions.add(
          "The exact equations leave events out, so their measures are empty in a run that events"
              + " act on: read extinct and realised_growth_rate there.");
    }
    double growth = StrictMath.pow(solution.growthRate(), parameters.years());
    if (parameters.years() > 0
        && growth > 1
        && LUCK * parameters.founders() * growth >= parameters.ceiling()) {
      cautions.add(CEILING);
    }
    return cautions;
  }
}
