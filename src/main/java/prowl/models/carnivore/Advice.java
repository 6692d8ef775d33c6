package prowl.models.carnivore;

import java.util.List;
import prowl.ecology.Sex;
import prowl.support.BadInput;
import prowl.support.Inputs;
import prowl.support.Numbers;

/** What the user is told before the first run, so that a slip in the keys shows at once. */
final class Advice {
  /** No wild carnivore is known to grow much faster for long. */
  private static final double FAST_GROWTH = 2.5;

  /** A smaller range cannot take the shape of the habitat, or its size be matched. */
  private static final int FEWEST_CELLS = 5;

  private static final String GROWTH = "The rates imply a growth rate of ";

  private Advice() {}

  /** The growth rate and the generation time, in a sentence. */
  static String preview(CarnivoreParameters keys) {
    LifeTable table = new LifeTable(keys);
    return table.growthRate() == 0 ? GROWTH + "0." : GROWTH + growthAndGeneration(keys, table);
  }

  private static String growthAndGeneration(CarnivoreParameters keys, LifeTable table) {
    boolean packs = keys.species().society() == CarnivoreParameters.Kind.PACKS;
    return (Numbers.rounded(table.growthRate(), 4) + " a year and a generation time of ")
        + (Numbers.rounded(table.generationYears(), 3) + " years, if every female of breeding age")
        + " has a home and a mate."
        + (packs ? " Helpers do not breed, so packs grow more slowly." : "");
  }

  /** Refuses impossible variation, and says what the rates imply, once for a batch. */
  static LifeTable checkedTable(CarnivoreParameters keys, Inputs inputs) {
    Object key =
        List.of(keys.breeding(), keys.survival(), keys.variation(), keys.species().society());
    return inputs.shared(LifeTable.class, key, () -> newCheckedTable(keys, inputs));
  }

  private static LifeTable newCheckedTable(CarnivoreParameters keys, Inputs inputs) {
    checkVariation(keys);
    LifeTable table = new LifeTable(keys);
    double growth = table.growthRate();
    if (growth == 0) {
      inputs.warn(
          "With these rates no female ever raises a daughter. Check breeding.share,"
              + " breeding.female_age_years and survival.female.");
      return table;
    }
    tell(
        GROWTH,
        growthAndGeneration(keys, table),
        "The implied growth rate differs between runs, so the note on it is only an example. implied_growth_rate in runs.csv gives each run's.",
        inputs);
    if (growth > FAST_GROWTH) {
      inputs.warn(
          "These rates would multiply the population by more than 2.5 in a year. Check"
              + " breeding.litter, and that survival.female begins with the first year of life.");
    }
    return table;
  }

  /** Refuses a map that cannot hold a home range, and says what ranges to expect. */
  static void checkMap(CarnivoreParameters keys, Suitability map, Inputs inputs) {
    double askedKm2 = keys.species().homeRangeKm2();
    double cellKm2 = map.grid().cellAreaKm2();
    if (askedKm2 < FEWEST_CELLS * cellKm2) {
      throw new BadInput(
          ("species.home_range_km2 is " + Numbers.exact(askedKm2) + ", which is under ")
              + (FEWEST_CELLS + " of the map's cells of " + Numbers.rounded(cellKm2, 3) + " km2.")
              + " Check that it is in km2, or set landscape.cell_size_m to "
              + (Numbers.rounded(Math.floor(200 * Math.sqrt(askedKm2)), 2) + " or less."));
    }
    if (map.habitat().length == 0) {
      throw new BadInput(
          ("landscape.min_suitability is " + Numbers.exact(keys.landscape().minSuitability()))
              + (", and the map's best cell has " + Numbers.rounded(map.greatest(), 3))
              + ", so there is no habitat. Lower it, or rescale landscape.suitability so that the"
              + " best ground is 1. From MaxEnt, take the cloglog or logistic output, not the raw.");
    }
    double habitatKm2 = map.habitat().length * cellKm2;
    double rangeKm2 = askedKm2 / map.meanWorth();
    String habitat =
        (Numbers.rounded(habitatKm2, 3) + " km2 of habitat, with a mean suitability of ")
            + (Numbers.rounded(map.meanWorth(), 2) + ". There, a home range needs about ")
            + (Numbers.rounded(rangeKm2, 3) + " km2, against " + Numbers.exact(askedKm2))
            + " km2 where suitability is 1";
    BadInput.unless(
        rangeKm2 <= habitatKm2,
        ("the map has " + habitat + ", so not one fits. Check species.home_range_km2 and")
            + " landscape.min_suitability, or use a larger map.");
    tell(
        "The map has ",
        habitat + ", so there is room for " + (int) (habitatKm2 / rangeKm2) + " at most.",
        "The size of a home range differs between runs, so the note on it is only an example. home_range_km2 in runs.csv gives each run's.",
        inputs);
  }

  /** On a full map, adults with no home can make a population look far larger than it breeds. */
  static void checkFloaters(CarnivoreWorld world) {
    long floaters =
        world.animals().stream()
            .filter(animal -> animal.stage == Stage.DISPERSER && animal.isAdult())
            .count();
    if (floaters > Math.max(10, world.population() / 4)) {
      world.raiseWarning(
          "survival.dispersing_female_factor",
          "Over a quarter of the final population are adults that have found no home range. They"
              + " count in population, but hold no ground. If such animals fare worse in your"
              + " species, lower survival.dispersing_female_factor and"
              + " survival.dispersing_male_factor. Or read resident_females instead.");
    }
  }

  /** How well the sexes find each other is seldom known, but it can decide the result. */
  static void checkMatings(CarnivoreWorld world) {
    if (world.femalesUnmated > Math.max(10, world.femalesReady / 4)) {
      String key =
          world.society() instanceof Solitary
              ? "species.mate_search_km"
              : "dispersal.male_km_per_day";
      world.raiseWarning(
          key,
          "Over a quarter of the females that were ready to breed had no mate, which slows growth."
              + (" Check " + key + ", and try other values. If your animals start close together,")
              + " place them with founders.file or a release event.");
    }
  }

  /** Gives a note for the first settings of a batch, and says so if other settings differ. */
  private static void tell(String beginning, String ending, String ifOthersDiffer, Inputs inputs) {
    inputs.noteOnce(beginning, ending);
    if (!inputs.notes().contains(beginning + ending)) {
      inputs.note(ifOthersDiffer);
    }
  }

  private static void checkVariation(CarnivoreParameters keys) {
    checkSd("breeding_sd", keys.variation().breedingSd(), keys.breeding().share());
    for (Sex sex : Sex.values()) {
      double[] means = keys.survival().byYear(sex);
      for (int year = 0; year < means.length; year++) {
        String key = year == 0 ? "first_year_survival_sd" : "later_survival_sd";
        checkSd(key, keys.variation().survivalSd(year), means[year]);
      }
    }
  }

  /** A rate of exactly 0 or 1 does not vary. */
  private static void checkSd(String key, double sd, double mean) {
    double widest = YearlyRate.widestSd(mean);
    if (widest > 0 && sd >= widest) {
      throw new BadInput(
          ("variation." + key + " is " + Numbers.exact(sd) + ", but a rate with a mean of ")
              + (Numbers.rounded(mean, 4) + " cannot vary so much. Give less than ")
              + (Numbers.rounded(widest, 3) + "."));
    }
  }
}
