package prowl.models.felidviability;

import java.io.Serializable;
import java.util.List;
import java.util.function.ToDoubleFunction;
import prowl.ecology.BranchingProcess;

/** What equations 1 and 2 say of one set of parameters. They know nothing of events. */
record Solution(
    double growthRate,
    double extinctionProbability,
    double minimumViablePopulation,
    double criticalBreederSurvival,
    double criticalDaughtersPerLitter)
    implements Serializable {

  /** The chance of extinction that a viable population may have. */
  static final double VIABLE_RISK = 0.01;

  /** One of the exact answers, as the result files name it. */
  record Answer(String name, String unit, String help, ToDoubleFunction<Solution> reader) {}

  static final List<Answer> ANSWERS =
      List.of(
          new Answer(
              "growth_rate", "factor a year", "Exact growth in the long run", Solution::growthRate),
          new Answer(
              "extinction_probability",
              "chance, from the founders",
              "Exact chance that the founders' line ever dies out",
              Solution::extinctionProbability),
          new Answer(
              "minimum_viable_population",
              "breeding females",
              "Fewest founders with at most a 1% chance of dying out; empty if none is enough",
              Solution::minimumViablePopulation),
          new Answer(
              "critical_breeder_survival",
              "per year",
              "Least survival of breeders at which the population does not decline",
              Solution::criticalBreederSurvival),
          new Answer(
              "bearable_breeder_mortality",
              "per year",
              "Most mortality of breeders, from all causes, that the population can bear",
              solution -> 1 - solution.criticalBreederSurvival()),
          new Answer(
              "critical_daughters_per_litter",
              "daughters",
              "Least litter at which the population does not decline",
              Solution::criticalDaughtersPerLitter));

  static Solution of(FelidParameters parameters) {
    BranchingProcess rates = parameters.rates();
    double daughtersNeededAYear = (1 - rates.breederSurvival()) / rates.survivalToBreeding();
    return new Solution(
        rates.growthRate(),
        rates.extinctionProbability(parameters.founders()),
        rates.minimumViablePopulation(VIABLE_RISK),
        BranchingProcess.criticalSurvival(parameters::ratesAt),
        Double.isFinite(daughtersNeededAYear)
            ? daughtersNeededAYear * parameters.breeding().intervalMonths() / 12
            : Double.NaN);
  }
}
