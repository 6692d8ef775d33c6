package prowl.models.carnivore;

import ec.util.MersenneTwisterFast;
import java.io.Serializable;
import prowl.ecology.Survival;

/** Survival through the months of life, for animals of one sex that have a home or have none. */
final class SurvivalCurve implements Serializable {
  /** For each year of life, the chance of living through 0 to 12 of its months. */
  private final double[][] through;

  /**
   * @param yearly survival in each year of life; the last holds on
   * @param factor multiplies each of them
   */
  SurvivalCurve(double[] yearly, double factor) {
    through = new double[yearly.length][13];
    for (int year = 0; year < yearly.length; year++) {
      double monthly = Survival.perStep(yearly[year] * factor, 12);
      through[year][0] = 1;
      for (int months = 1; months <= 12; months++) {
        through[year][months] = through[year][months - 1] * monthly;
      }
    }
  }

  /** The chance of living through the month that begins at this age. */
  double monthly(int ageMonths) {
    return inYear(ageMonths / 12)[1];
  }

  /**
   * Draws the age in months at which an animal dies, or gives the limit if it lives that long. The
   * one draw has the same effect as one for each month.
   */
  int ageReached(int ageMonths, int limitMonths, MersenneTwisterFast random) {
    double luck = random.nextFloat();
    double alive = 1;
    int age = ageMonths;
    for (int year = ageMonths / 12; age < limitMonths; year++) {
      double[] chances = inYear(year);
      int months = Math.min(12 * (year + 1), limitMonths) - age;
      if (alive * chances[months] <= luck) {
        return age + monthsLived(chances, luck / alive);
      }
      alive *= chances[months];
      age += months;
    }
    return limitMonths;
  }

  /** Counts the chances that exceed the luck, by the sign of the difference, which is quickest. */
  private static int monthsLived(double[] chances, double luck) {
    long lived = 0;
    for (int months = 1; months < 12; months++) {
      lived += Double.doubleToRawLongBits(luck - chances[months]) >>> 63;
    }
    return (int) lived;
  }

  private double[] inYear(int yearOfLife) {
    return through[Math.min(yearOfLife, through.length - 1)];
  }
}
