package species.PACKAGE;

import java.io.Serializable;
import java.util.List;
import prowl.ecology.Litters;
import prowl.ecology.PreyParameters;
import prowl.ecology.Sex;
import prowl.ecology.TerritorialSimulation;
import prowl.parameters.Fixed;
import prowl.parameters.Group;
import prowl.parameters.Parameter;
import prowl.support.BadInput;

/**
 * Every key, with its default. All values are illustrative: as you replace a group's, drop its
 * {@code @Group} and give each key a {@code source}. {@code @Fixed} marks what no event may change.
 */
record Parameters(
    @Fixed
        @Parameter(value = "50", unit = "years", min = 0, max = 10_000, help = "Length of the run")
        int years,
    @Fixed
        @Parameter(
            value = "60",
            unit = "animals",
            min = 0,
            max = 100_000,
            help = "Adults at the start, half of each sex",
            source = "illustrative")
        int founders,
    @Fixed
        @Parameter(
            value = "5",
            unit = "km",
            min = 0,
            max = 200,
            help = "Furthest move of a disperser in a month",
            source = "illustrative")
        double dispersalKm,
    @Group(value = "prey=smoothed", source = "illustrative") PreyParameters landscape,
    @Group(source = "illustrative") @Fixed Ages ages,
    @Group(source = "illustrative") YearlySurvival survival,
    @Group(source = "illustrative") Breeding breeding,
    @Group(source = "illustrative") Ground territory)
    implements TerritorialSimulation.Keys, Serializable {

  record Ages(
      @Parameter(value = "10", unit = "months", min = 1, max = 11, help = "Leaves its mother")
          int independentMonths,
      @Parameter(value = "22", unit = "months", min = 1, max = 600, help = "Can breed")
          int breedingMonths,
      @Parameter(value = "168", unit = "months", min = 1, max = 1200, help = "Dies of age")
          int oldestMonths)
      implements Serializable {
    Ages {
      BadInput.unless(
          independentMonths <= breedingMonths && breedingMonths < oldestMonths,
          "the ages must rise: ages.independent_months, ages.breeding_months, ages.oldest_months");
    }
  }

  record YearlySurvival(
      @Parameter(
              value = "0.5",
              unit = "per year",
              min = 0,
              max = 1,
              help = "Survival with the mother")
          double young,
      @Parameter(
              value = "0.55",
              unit = "per year",
              min = 0,
              max = 1,
              help = "Survival with no territory")
          double disperser,
      @Parameter(
              value = "0.87",
              unit = "per year",
              min = 0,
              max = 1,
              help = "Survival on a territory")
          double resident)
      implements Serializable {
    double of(Stage stage) {
      return switch (stage) {
        case YOUNG -> young;
        case DISPERSING_FEMALES, DISPERSING_MALES -> disperser;
        case RESIDENT_FEMALES, RESIDENT_MALES -> resident;
      };
    }
  }

  record Breeding(
      @Parameter(value = "5", unit = "month", min = 1, max = 12, help = "Month of births")
          int month,
      @Parameter(value = "0.75", unit = "per year", min = 0, max = 1, help = "Chance of a litter")
          double chance,
      @Parameter(
              value = "[0.25, 0.5, 0.25]",
              unit = "chances",
              min = 0,
              max = 1,
              help = "Chances of a litter of 1, 2, 3 and so on")
          List<Double> litterSizes)
      implements Serializable {
    Breeding {
      Litters.checkProbabilities("breeding.litter_sizes", litterSizes);
    }
  }

  record Ground(
      @Parameter(
              value = "1500",
              unit = "kg a month",
              min = 1,
              max = 1e7,
              help = "Prey that a female's territory must yield, of which she eats a part")
          double femalePreyKg,
      @Parameter(
              value = "25",
              unit = "km2",
              min = 0.01,
              max = 10_000,
              help = "Largest territory that a female can hold")
          double femaleLargestKm2,
      @Parameter(
              value = "2",
              unit = "factor",
              min = 0.1,
              max = 20,
              help = "A male's prey and largest territory, over a female's")
          double maleFactor)
      implements Serializable {
    double preyKg(Sex sex) {
      return femalePreyKg * (sex == Sex.MALE ? maleFactor : 1);
    }

    double largestKm2(Sex sex) {
      return femaleLargestKm2 * (sex == Sex.MALE ? maleFactor : 1);
    }
  }
}
