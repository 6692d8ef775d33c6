package prowl.models.carnivore;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import prowl.ecology.Litters;
import prowl.ecology.Sex;
import prowl.parameters.Fixed;
import prowl.parameters.Parameter;
import prowl.support.BadInput;

/** The keys of birth and death. */
public final class LifeHistory {
  private LifeHistory() {}

  /** The {@code breeding} keys. */
  public record Breeding(
      @Fixed
          @Parameter(
              value = "[5]",
              unit = "months",
              min = 1,
              max = 12,
              help = "Months of birth, from 1 for January; [] if there is no season")
          List<Integer> months,
      @Parameter(
              value = "2",
              unit = "years",
              min = 0.25,
              max = 100,
              help = "Age at which a female can first give birth")
          double femaleAgeYears,
      @Parameter(
              value = "2",
              unit = "years",
              min = 0.25,
              max = 100,
              help = "A male's least age when his first young are born")
          double maleAgeYears,
      @Parameter(
              value = "0.75",
              unit = "per year",
              min = 0,
              max = 1,
              help =
                  "Share of females that give birth: of those that have a home, a mate and no"
                      + " dependent young")
          double share,
      @Parameter(
              value = "[0.2, 0.5, 0.3]",
              unit = "chances",
              min = 0,
              max = 1,
              help = "Chances of a litter of 1, 2, 3 and so on, which add up to 1")
          List<Double> litter,
      @Parameter(value = "0.5", unit = "share", min = 0, max = 1, help = "Females among newborn")
          double femaleShare,
      @Parameter(
              value = "10",
              unit = "months",
              min = 0,
              max = 120,
              help = "Age until which the young die if no adult is left to raise them")
          int independentMonths)
      implements Serializable {
    public Breeding {
      Litters.checkProbabilities("breeding.litter", litter);
      BadInput.unless(
          months.stream().distinct().count() == months.size(),
          "breeding.months names a month twice. Give each month of birth once, such as [5, 6].");
    }

    /** The age at which a sex can first have young. */
    int ageMonths(Sex sex) {
      return (int) Math.round(12 * (sex == Sex.FEMALE ? femaleAgeYears : maleAgeYears));
    }

    /** An animal can settle once it will be old enough to breed within a year. */
    int settlingAgeMonths(Sex sex) {
      return Math.max(independentMonths, ageMonths(sex) - 11);
    }

    /** The months in which young are born: all twelve, if there is no season. */
    List<Integer> birthMonths() {
      return months.isEmpty() ? IntStream.rangeClosed(1, 12).boxed().toList() : months;
    }

    /** The month that opens the season, such as 11 for births from November to February. */
    int firstBirthMonth() {
      return months.stream()
          .filter(month -> !months.contains(month == 1 ? 12 : month - 1))
          .min(Integer::compare)
          .orElse(1);
    }

    /**
     * Whether a female has her yearly chance to give birth in this month of the season. Each has a
     * month of her own. If that came just before she was old enough, she has her first chance on
     * her birthday instead, and does not miss the season.
     */
    boolean isDue(int ageMonths, int ownMonth, int month) {
      int first = ageMonths(Sex.FEMALE);
      if (month == ownMonth) {
        return ageMonths >= first;
      }
      boolean seasonal = !months.isEmpty() && months.size() <= 6;
      return seasonal && ageMonths == first && Math.floorMod(month - ownMonth, 12) < 6;
    }
  }

  /** The {@code survival} keys. */
  public record Survival(
      @Parameter(
              value = "[0.5, 0.65, 0.85]",
              unit = "per year",
              min = 0,
              max = 1,
              help =
                  "Survival of females in their first year of life, their second and so on. The"
                      + " last value holds for all later years")
          List<Double> female,
      @Parameter(
              value = "",
              unit = "per year",
              min = 0,
              max = 1,
              help = "The same for males. As for females if not given")
          List<Double> male,
      @Fixed
          @Parameter(
              value = "15",
              unit = "years",
              min = 1,
              max = 100,
              help = "Age at which any animal that is still alive dies")
          int oldestYears,
      @Parameter(
              value = "1",
              unit = "factor",
              min = 0,
              max = 1,
              help = "Multiplies a female's yearly survival while she has no home range or pack")
          double dispersingFemaleFactor,
      @Parameter(value = "1", unit = "factor", min = 0, max = 1, help = "The same for a male")
          double dispersingMaleFactor,
      @Parameter(
              value = "1",
              unit = "factor",
              min = 0,
              max = 2,
              help =
                  "Factor on all survival: it multiplies each rate, up to 1. It is meant for events and experiments")
          double scale)
      implements Serializable {
    public Survival {
      BadInput.unless(
          !female.isEmpty(),
          "survival.female is empty. Give survival by year of age, such as [0.5, 0.65, 0.85].");
    }

    /** The mean survival in each year of life; the last holds on. There are at least two. */
    double[] byYear(Sex sex) {
      List<Double> given = sex == Sex.MALE && !male.isEmpty() ? male : female;
      double[] means = new double[Math.max(2, given.size())];
      Arrays.setAll(
          means, year -> Math.min(1, scale * given.get(Math.min(year, given.size() - 1))));
      return means;
    }

    double dispersingFactor(Sex sex) {
      return sex == Sex.FEMALE ? dispersingFemaleFactor : dispersingMaleFactor;
    }

    int oldestMonths() {
      return 12 * oldestYears;
    }
  }

  /** The {@code variation} keys: how rates differ between good and bad years. */
  public record Variation(
      @Parameter(
              value = "0",
              unit = "per year",
              min = 0,
              max = 0.5,
              help = "Standard deviation of breeding.share between years")
          double breedingSd,
      @Parameter(
              value = "0",
              unit = "per year",
              min = 0,
              max = 0.5,
              help = "Standard deviation of survival in the first year of life")
          double firstYearSurvivalSd,
      @Parameter(
              value = "0",
              unit = "per year",
              min = 0,
              max = 0.5,
              help = "Standard deviation of survival in each later year")
          double laterSurvivalSd,
      @Parameter(
              value = "0.5",
              min = -1,
              max = 1,
              help = "Correlation between good years for breeding and for survival",
              source = "illustrative")
          double rateCorrelation,
      @Parameter(
              value = "0.5",
              min = 0,
              max = 1,
              help = "Correlation between the good years of any two populations",
              source = "illustrative")
          double placeCorrelation)
      implements Serializable {
    boolean isOn() {
      return breedingSd + firstYearSurvivalSd + laterSurvivalSd > 0;
    }

    double survivalSd(int yearOfLife) {
      return yearOfLife == 0 ? firstYearSurvivalSd : laterSurvivalSd;
    }
  }
}
