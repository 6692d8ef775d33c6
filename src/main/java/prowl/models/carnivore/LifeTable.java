package prowl.models.carnivore;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import prowl.ecology.Sex;

/**
 * What the mean rates imply if every female finds a home and a mate as soon as she can. The growth
 * rate solves the Euler-Lotka equation, month by month. With one month of birth it is the dominant
 * eigenvalue of the yearly Leslie matrix.
 */
final class LifeTable {
  private final CarnivoreParameters keys;
  private final LifeHistory.Breeding breeding;
  private final int oldestMonths;
  private final Rates rates;

  /** The daughters that a newborn female can expect to have at each age in months. */
  private final double[] daughters;

  private final double growthRate;
  private final double generationYears;

  LifeTable(CarnivoreParameters keys) {
    this.keys = keys;
    breeding = keys.breeding();
    oldestMonths = keys.survival().oldestMonths();
    rates = Rates.mean(keys);
    daughters = survivors(Sex.FEMALE);
    double[] litters = littersByAge();
    double perLitter = meanLitter() * breeding.femaleShare();
    Arrays.setAll(daughters, age -> daughters[age] * litters[age] * perLitter * spared(age));
    growthRate = solve();
    generationYears =
        IntStream.rangeClosed(0, oldestMonths)
            .mapToDouble(age -> age / 12.0 * daughters[age] * discount(growthRate, age))
            .sum();
  }

  /** The yearly factor of growth; 0 if no female ever has a daughter. */
  double growthRate() {
    return growthRate;
  }

  /** The mean age of the mothers of a year's young, at the stable age distribution. */
  double generationYears() {
    return growthRate > 0 ? generationYears : Double.NaN;
  }

  /** The daughters that a newborn female can expect in her life. */
  private double netReproductiveRate() {
    return Arrays.stream(daughters).sum();
  }

  /** Numbers in proportion to the stable age distribution, by age in months. */
  double[] stableAges(Sex sex) {
    double[] shares = survivors(sex);
    Arrays.setAll(shares, age -> shares[age] * discount(growthRate > 0 ? growthRate : 1, age));
    return shares;
  }

  /** The share of newborn that reach each age in months. */
  private double[] survivors(Sex sex) {
    double[] alive = new double[oldestMonths + 1];
    alive[0] = 1;
    for (int age = 0; age < oldestMonths; age++) {
      boolean homeless =
          age >= breeding.independentMonths() && age <= breeding.settlingAgeMonths(sex);
      alive[age + 1] =
          alive[age]
              * rates
                  .survival(Rates.index(sex), homeless ? Stage.DISPERSER : Stage.RESIDENT)
                  .monthly(age);
    }
    return alive;
  }

  /** The litters of a living female at each age, over all months of her birth and her breeding. */
  private double[] littersByAge() {
    List<Integer> months = breeding.birthMonths();
    double[] blocking = stillDependent();
    double[] mean = new double[oldestMonths + 1];
    for (int born : months) {
      for (int own : months) {
        double[] litters = new double[mean.length];
        for (int age = 0; age + blocking.length <= oldestMonths; age++) {
          int month = CarnivoreWorld.monthOf(born + age);
          if (breeding.isDue(age, own, month) && months.contains(month)) {
            double free = 1;
            for (int ago = 1; ago < Math.min(blocking.length, age); ago++) {
              free -= litters[age - ago] * blocking[ago];
            }
            litters[age] = breeding.share() * free;
            mean[age] += litters[age] / (months.size() * months.size());
          }
        }
      }
    }
    return mean;
  }

  /** The chance that a living mother still has any of a litter, in each month of its dependence. */
  private double[] stillDependent() {
    double[] chances = new double[breeding.independentMonths()];
    int motherAge = breeding.ageMonths(Sex.FEMALE) + 12;
    double alive = 1;
    for (int month = 0; month < chances.length; month++) {
      for (int size = 1; size <= breeding.litter().size(); size++) {
        chances[month] += breeding.litter().get(size - 1) * (1 - StrictMath.pow(1 - alive, size));
      }
      alive *= Math.min(1, monthly(month) / (isSolitary() ? monthly(motherAge + month) : 1));
    }
    return chances;
  }

  /** Under 1 only if a solitary mother's survival is lower than that given for her young. */
  private double spared(int motherAge) {
    double share = 1;
    for (int month = 0; isSolitary() && month < breeding.independentMonths(); month++) {
      double young = monthly(month);
      share *= young > monthly(motherAge + month) ? monthly(motherAge + month) / young : 1;
    }
    return share;
  }

  private boolean isSolitary() {
    return keys.species().society() == CarnivoreParameters.Kind.SOLITARY;
  }

  private double monthly(int ageMonths) {
    return rates.survival(Rates.index(Sex.FEMALE), Stage.RESIDENT).monthly(ageMonths);
  }

  private double meanLitter() {
    double young = 0;
    double litters = 0;
    for (int size = 1; size <= breeding.litter().size(); size++) {
      young += size * breeding.litter().get(size - 1);
      litters += breeding.litter().get(size - 1);
    }
    return young / litters;
  }

  /** Newton's method on the logarithm of the Euler-Lotka sum, which is nearly a straight line. */
  private double solve() {
    if (!(netReproductiveRate() > 0)) {
      return 0;
    }
    double logRate = 0;
    for (int round = 0; round < 12; round++) {
      double sum = 0;
      double years = 0;
      double monthly = StrictMath.exp(-logRate / 12);
      double discount = 1;
      for (int age = 0; age <= oldestMonths; age++) {
        sum += daughters[age] * discount;
        years += daughters[age] * discount * age / 12;
        discount *= monthly;
      }
      logRate += StrictMath.log(sum) * sum / years;
    }
    return StrictMath.exp(logRate);
  }

  private static double discount(double rate, int ageMonths) {
    return StrictMath.pow(rate, -ageMonths / 12.0);
  }
}
