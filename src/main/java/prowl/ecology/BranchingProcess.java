package prowl.ecology;

import java.io.Serializable;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The exact growth and extinction of a population of females with no crowding: equations 1 and 2 of
 * Chapron et al. (2008). Each year a breeder leaves a Poisson number of daughters, whether or not
 * she survives it. A daughter is a cub for a year, a juvenile for a year, and then a transient
 * until she breeds. All rates are yearly.
 *
 * <pre>{@code
 * var tiger = new BranchingProcess(0.6, 0.9, 0.7, 0.9, 0.75, 4);
 * tiger.growthRate();                                      // 1.0645
 * tiger.scaledTo(0.85).minimumViablePopulation(0.01);      // 83 breeders
 * BranchingProcess.criticalSurvival(tiger::scaledTo);      // 0.8455
 * }</pre>
 *
 * @param fecundity daughters of one breeder in a year
 * @param firstBreedingYears at least 1, whole or not. Under 2, the juvenile year is cut short
 */
public record BranchingProcess(
    double cubSurvival,
    double juvenileSurvival,
    double transientSurvival,
    double breederSurvival,
    double fecundity,
    double firstBreedingYears)
    implements Serializable {

  public BranchingProcess {
    for (double survival :
        new double[] {cubSurvival, juvenileSurvival, transientSurvival, breederSurvival}) {
      require(survival >= 0 && survival <= 1, "each survival must be from 0 to 1");
    }
    require(fecundity >= 0 && Double.isFinite(fecundity), "fecundity must be 0 or more");
    require(firstBreedingYears >= 1, "the age at first breeding must be a year or more");
  }

  /** The chance that a newborn daughter lives to breed. */
  public double survivalToBreeding() {
    return firstBreedingYears < 2
        ? cubSurvival * StrictMath.pow(juvenileSurvival, firstBreedingYears - 1)
        : cubSurvival
            * juvenileSurvival
            * StrictMath.pow(transientSurvival, firstBreedingYears - 2);
  }

  /** The new breeders that one breeder gives rise to in a year. */
  public double recruitment() {
    return fecundity * survivalToBreeding();
  }

  /** The factor by which the population grows each year, in the long run: equation 2. */
  public double growthRate() {
    double recruitment = recruitment();
    if (surplus() == 0 || recruitment == 0) {
      return breederSurvival + recruitment;
    }
    UnivariateFunction equation =
        rate ->
            StrictMath.pow(rate, firstBreedingYears - 1) * (rate - breederSurvival) - recruitment;
    return surplus() > 0 ? root(equation, 1, 2 + recruitment) : root(equation, breederSurvival, 1);
  }

  /** The chance that so many breeders and all their descendants ever die out: equation 1. */
  public double extinctionProbability(long breeders) {
    return breeders <= 0 ? 1 : StrictMath.exp(-breeders * persistence());
  }

  /**
   * The fewest breeders whose chance of ever dying out is at most {@code risk}; NaN if extinction
   * is certain.
   */
  public double minimumViablePopulation(double risk) {
    require(risk > 0 && risk < 1, "the risk must lie between 0 and 1");
    double persistence = persistence();
    return persistence == 0
        ? Double.NaN
        : Math.max(1, Math.ceil(-StrictMath.log(risk) / persistence));
  }

  /** The same, with another survival of breeders alone. */
  public BranchingProcess withBreederSurvival(double survival) {
    return new BranchingProcess(
        cubSurvival, juvenileSurvival, transientSurvival, survival, fecundity, firstBreedingYears);
  }

  /**
   * The same, with another survival of breeders, and that of each younger stage changed in the same
   * proportion, up to 1. The present survival of breeders must not be 0.
   */
  public BranchingProcess scaledTo(double survival) {
    require(breederSurvival > 0, "no rate is in proportion to a survival of 0");
    double factor = survival / breederSurvival;
    return new BranchingProcess(
        Math.min(1, cubSurvival * factor),
        Math.min(1, juvenileSurvival * factor),
        Math.min(1, transientSurvival * factor),
        survival,
        fecundity,
        firstBreedingYears);
  }

  /**
   * The least survival of breeders at which a population does not decline.
   *
   * @param atSurvival the process at each survival of breeders from 0 to 1, such as {@link
   *     #scaledTo} or {@link #withBreederSurvival}. Its recruitment must not fall as that rises
   */
  public static double criticalSurvival(DoubleFunction<BranchingProcess> atSurvival) {
    UnivariateFunction surplus = survival -> atSurvival.apply(survival).surplus();
    return surplus.value(0) >= 0 ? 0 : root(surplus, 0, 1);
  }

  /** Breeders gained less breeders lost, for each breeder and year. */
  private double surplus() {
    return recruitment() - (1 - breederSurvival);
  }

  /**
   * Solves equation 1 for t = -ln x, which keeps its digits where x is close to 0 or to 1. Taking
   * logarithms and dividing by 1 - x removes the root at x = 1, which the equation always has.
   */
  private double persistence() {
    double mortality = 1 - breederSurvival;
    double recruitment = recruitment();
    if (mortality == 0) {
      return Double.POSITIVE_INFINITY;
    } else if (surplus() <= 0) {
      return 0;
    }
    UnivariateFunction equation =
        t -> {
          double left =
              t < 1
                  ? StrictMath.log1p(mortality * StrictMath.expm1(t))
                  : t + StrictMath.log(mortality + breederSurvival * StrictMath.exp(-t));
          return (t == 0 ? mortality : left / -StrictMath.expm1(-t)) - recruitment;
        };
    return root(equation, 0, 1 + recruitment - StrictMath.log(mortality));
  }

  private static double root(UnivariateFunction equation, double from, double to) {
    return new BrentSolver(1e-15, 1e-30, 0).solve(10_000, equation, from, to);
  }

  private static void require(boolean valid, String message) {
    if (!valid) {
      throw new IllegalArgumentException(message);
    }
  }
}
