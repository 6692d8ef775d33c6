package prowl.models.carnivore;

import ec.util.MersenneTwisterFast;
import java.io.Serializable;
import java.util.Arrays;
import prowl.ecology.Sex;

/**
 * This year's survival and breeding in one place. Each year has two standard normal scores: how
 * good it is for breeding, and how good for survival at all ages. The scores are correlated with
 * each other and with those of other places.
 */
final class Rates implements Serializable {
  private double breedingScore;
  private double survivalScore;
  private double breedingShare;

  /** By sex. */
  private final SurvivalCurve[] atHome = new SurvivalCurve[2];

  private final SurvivalCurve[] dispersing = new SurvivalCurve[2];

  /** 0 for females and 1 for males. */
  static int index(Sex sex) {
    return sex == Sex.FEMALE ? 0 : 1;
  }

  /** Begins a year in every place. */
  static void drawYear(Rates[] places, CarnivoreParameters keys, MersenneTwisterFast random) {
    LifeHistory.Variation variation = keys.variation();
    double first = random.nextGaussian();
    double second = random.nextGaussian();
    double shared = Math.sqrt(variation.placeCorrelation());
    for (Rates place : places) {
      place.breedingScore = correlated(first, shared, random.nextGaussian());
      double other = correlated(second, shared, random.nextGaussian());
      place.survivalScore = correlated(place.breedingScore, variation.rateCorrelation(), other);
    }
    renew(places, keys);
  }

  /** A standard normal score with this correlation to another, made from an independent one. */
  private static double correlated(double score, double correlation, double independent) {
    return correlation * score + Math.sqrt(1 - correlation * correlation) * independent;
  }

  /** Works out the rates from the keys as they now stand, for the same year's scores. */
  static void renew(Rates[] places, CarnivoreParameters keys) {
    YearlyRate breeding = YearlyRate.of(keys.breeding().share(), keys.variation().breedingSd());
    for (Rates place : places) {
      place.breedingShare = breeding.at(place.breedingScore);
    }
    for (Sex sex : Sex.values()) {
      double[] means = keys.survival().byYear(sex);
      YearlyRate[] byYear = new YearlyRate[means.length];
      Arrays.setAll(byYear, year -> YearlyRate.of(means[year], keys.variation().survivalSd(year)));
      for (Rates place : places) {
        double[] yearly = new double[means.length];
        Arrays.setAll(yearly, year -> byYear[year].at(place.survivalScore));
        place.setSurvival(sex, yearly, keys);
      }
    }
  }

  /** The mean rates. They are not those of a year with scores of 0, which is the median year. */
  static Rates mean(CarnivoreParameters keys) {
    Rates rates = new Rates();
    rates.breedingShare = keys.breeding().share();
    for (Sex sex : Sex.values()) {
      rates.setSurvival(sex, keys.survival().byYear(sex), keys);
    }
    return rates;
  }

  private void setSurvival(Sex sex, double[] yearly, CarnivoreParameters keys) {
    double factor = keys.survival().dispersingFactor(sex);
    atHome[index(sex)] = new SurvivalCurve(yearly, 1);
    dispersing[index(sex)] = factor == 1 ? atHome[index(sex)] : new SurvivalCurve(yearly, factor);
  }

  double breedingShare() {
    return breedingShare;
  }

  SurvivalCurve survival(int sex, Stage stage) {
    return stage == Stage.DISPERSER ? dispersing[sex] : atHome[sex];
  }
}
