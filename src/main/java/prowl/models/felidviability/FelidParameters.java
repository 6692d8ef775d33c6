package prowl.models.felidviability;

import java.io.Serializable;
import prowl.ecology.BranchingProcess;
import prowl.parameters.Fixed;
import prowl.parameters.Parameter;
import prowl.support.BadInput;
import prowl.support.Numbers;

/** The keys of {@code felid-viability}. The defaults are the tiger's. */
public record FelidParameters(
    @Fixed
        @Parameter(
            value = "100",
            unit = "years",
            min = 0,
            max = 10_000,
            help = "Length of the simulation; 0 gives the exact answers alone",
            source = "illustrative")
        int years,
    @Fixed
        @Parameter(
            value = "10",
            unit = "breeding females",
            min = 0,
            max = 1e9,
            help = "Breeders at the start",
            source = "illustrative")
        int founders,
    @Fixed
        @Parameter(
            value = "100000000000000",
            unit = "females",
            min = 1,
            max = 1e15,
            help =
                "A run stops at this size, if no event is to come and it can no longer die out."
                    + " It is no carrying capacity: lower it only to save time",
            source = "illustrative")
        long ceiling,
    Survival survival,
    Breeding breeding)
    implements Serializable {

  /** The {@code survival} keys. */
  public record Survival(
      @Parameter(
              value = "0.6",
              unit = "per year",
              min = 0,
              max = 1,
              help = "Survival in the first year, before any scaling",
              source = "Appendix S2, Table 1")
          double cub,
      @Parameter(
              value = "0.9",
              unit = "per year",
              min = 0,
              max = 1,
              help = "Survival in the second year, before any scaling",
              source = "Appendix S2, Table 1")
          double juvenile,
      @Parameter(
              key = "transient",
              value = "0.7",
              unit = "per year",
              min = 0,
              max = 1,
              help = "Survival from two years old until first breeding, before any scaling",
              source = "Appendix S2, Table 1")
          double transients,
      @Parameter(
              value = "0.9",
              unit = "per year",
              min = 0,
              max = 1,
              help = "Survival of a breeding female",
              source = "Appendix S2, Table 1")
          double breeder,
      @Parameter(
              value = "true",
              help = "Multiply the three younger stages' survival by breeder / baseline_breeder",
              source = "Computations")
          boolean scaleWithBreeder,
      @Parameter(
              value = "0.9",
              unit = "per year",
              min = 0.01,
              max = 1,
              help = "The breeders' survival at which the younger stages have the rates given",
              source = "Appendix S2, Table 1")
          double baselineBreeder)
      implements Serializable {}

  /** The {@code breeding} keys. */
  public record Breeding(
      @Fixed
          @Parameter(
              value = "48",
              unit = "months",
              min = 12,
              max = 240,
              help = "Age at first breeding; the simulation needs whole years",
              source = "Appendix S2, Table 2")
          double firstAgeMonths,
      @Parameter(
              value = "24",
              unit = "months",
              min = 3,
              max = 120,
              help = "Time between births",
              source = "Appendix S2, Table 2")
          double intervalMonths,
      @Parameter(
              value = "1.5",
              unit = "daughters",
              min = 0,
              max = 10,
              help = "Mean number of females in a litter",
              source = "Appendix S2, Table 1")
          double daughtersPerLitter)
      implements Serializable {}

  public FelidParameters {
    if (years > 0 && breeding.firstAgeMonths() % 12 != 0) {
      throw new BadInput(
          "breeding.first_age_months is "
              + Numbers.exact(breeding.firstAgeMonths())
              + ", but the simulation steps by the year and needs a whole number of years. Give"
              + " 12, 24, 36 and so on, or set years=0 for the exact answers alone, at any age");
    }
  }

  /** The rates that hold, after any scaling. */
  BranchingProcess rates() {
    return ratesAt(survival.breeder());
  }

  /** The rates that would hold at another survival of breeders. */
  BranchingProcess ratesAt(double breederSurvival) {
    BranchingProcess baseline =
        new BranchingProcess(
            survival.cub(),
            survival.juvenile(),
            survival.transients(),
            survival.baselineBreeder(),
            breeding.daughtersPerLitter() * 12 / breeding.intervalMonths(),
            breeding.firstAgeMonths() / 12);
    return survival.scaleWithBreeder()
        ? baseline.scaledTo(breederSurvival)
        : baseline.withBreederSurvival(breederSurvival);
  }

  /** The same survival with other ways of breeding, for the exact equations. */
  FelidParameters with(Breeding other) {
    return new FelidParameters(0, founders, ceiling, survival, other);
  }
}
