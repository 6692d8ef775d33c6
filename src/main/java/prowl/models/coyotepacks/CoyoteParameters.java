package prowl.models.coyotepacks;

import java.io.Serializable;
import prowl.parameters.Fixed;
import prowl.parameters.Parameter;
import prowl.support.BadInput;

/** The keys of {@code coyote-packs}, and the paper's equations in them. */
public record CoyoteParameters(
    @Fixed
        @Parameter(
            value = "72",
            unit = "months",
            min = 0,
            max = 12_000,
            help = "Length of the run, from 1 January",
            source = "Section 3.4.1")
        int months,
    @Fixed
        @Parameter(
            value = "100",
            unit = "packs",
            min = 1,
            max = 1_000_000,
            help = "Territories, each with room for one pack",
            source = "Section 2.2.4")
        int packs,
    @Parameter(
            value = "0.005",
            unit = "per month per member squared",
            min = 0,
            max = 1,
            help = "D: times the square of pack size, the chance that a young beta leaves",
            source = "calibrated; Eq. 1 prints 0.05")
        double dispersalCoeff,
    @Parameter(
            value = "24",
            unit = "months",
            min = 0,
            max = 360,
            help = "A beta of this age or more no longer leaves",
            source = "Section 2.3.1")
        int dispersalMaxAgeMonths,
    @Parameter(
            value = "0.01",
            unit = "per month",
            min = 0,
            max = 1,
            help = "Ma: mortality of a grown pack member, before the terms for age",
            source = "Eq. 2")
        double adultMortalityIntercept,
    @Parameter(
            value = "-0.0003",
            unit = "per month per year of age",
            min = -1,
            max = 1,
            help = "Mb: the term for age in the mortality of all but pups",
            source = "Eq. 2")
        double adultMortalityLinear,
    @Parameter(
            value = "0.00025",
            unit = "per month per year of age squared",
            min = 0,
            max = 1,
            help = "Mc: the term for age squared in the mortality of all but pups",
            source = "Eq. 2")
        double adultMortalityQuadratic,
    @Parameter(
            value = "0.1",
            unit = "per month",
            min = 0,
            max = 1,
            help = "Mj: mortality of a pup",
            source = "Eq. 3")
        double pupMortality,
    @Parameter(
            value = "0.008",
            unit = "per month",
            min = 0,
            max = 1,
            help = "Tb: mortality of a lone transient, before the terms for age",
            source = "Eq. 4")
        double transientMortalityIntercept,
    @Parameter(
            value = "0.089",
            unit = "per month per transient a pack",
            min = 0,
            max = 10,
            help = "Ta: how crowding adds to transients' mortality",
            source = "Eq. 4")
        double transientMortalitySlope,
    @Parameter(
            value = "8.93",
            unit = "pups",
            min = 0,
            max = 30,
            help = "Lb: mean litter, before the term for pack size",
            source = "Eq. 5")
        double litterIntercept,
    @Parameter(
            value = "-0.72",
            unit = "pups per member",
            min = -10,
            max = 0,
            help = "La: change in the mean litter with each member of the pack",
            source = "Eq. 5")
        double litterSlope,
    @Parameter(
            value = "2.0",
            unit = "pups",
            min = 0,
            max = 10,
            help = "Standard deviation of a litter about its mean",
            source = "Section 2.3.5")
        double litterSd,
    @Parameter(
            value = "0.05",
            unit = "per December per year of age",
            min = 0,
            max = 1,
            help = "Rise with age in an alpha's chance of being ousted by a beta",
            source = "Eq. 6")
        double replacementSlope,
    @Parameter(
            value = "5.0",
            unit = "years",
            min = 0,
            max = 30,
            help = "An alpha up to this age is never ousted",
            source = "Eq. 6")
        double replacementAgeYears,
    @Parameter(
            value = "6",
            unit = "months",
            min = 1,
            max = 12,
            help = "Age at which a pup becomes a beta",
            source = "Sections 2.3.2 and 2.3.7")
        int adultAgeMonths,
    @Parameter(
            value = "2",
            unit = "months",
            min = 0,
            max = 12,
            help = "A pup under this age dies if its pack has no adult",
            source = "Section 2.3.7")
        int denAgeMonths,
    @Fixed
        @Parameter(
            value = "2",
            unit = "animals",
            min = 0,
            max = 20,
            help = "Betas in each pack at the start, beside the alpha pair",
            source = "Section 3.4.1")
        int initialBetasPerPack,
    @Fixed
        @Parameter(
            value = "1",
            unit = "years",
            min = 0,
            max = 30,
            help = "Least age of a founding alpha, at its last birthday",
            source = "assumed")
        int initialAlphaMinYears,
    @Fixed
        @Parameter(
            value = "6",
            unit = "years",
            min = 0,
            max = 30,
            help = "Greatest age of a founding alpha, at its last birthday",
            source = "assumed")
        int initialAlphaMaxYears)
    implements Serializable {

  public CoyoteParameters {
    BadInput.unless(
        initialAlphaMinYears <= initialAlphaMaxYears,
        "initial_alpha_min_years is over initial_alpha_max_years; lower the one or raise the other");
  }

  /** Eq. 1. */
  double leavingChance(int packSize) {
    return dispersalCoeff * packSize * packSize;
  }

  /** Eq. 2, with the intercept of a pack member or of a transient. */
  double adultMortality(double intercept, double ageYears) {
    return intercept
        + adultMortalityLinear * ageYears
        + adultMortalityQuadratic * ageYears * ageYears;
  }

  /** Eq. 4. */
  double transientIntercept(int transients) {
    return transientMortalityIntercept + transientMortalitySlope * transients / packs;
  }

  /** Eq. 5. */
  double meanLitter(int packSize) {
    return litterIntercept + litterSlope * packSize;
  }

  /** Eq. 6. */
  double replacementChance(double ageYears) {
    return replacementSlope * (ageYears - replacementAgeYears);
  }
}
