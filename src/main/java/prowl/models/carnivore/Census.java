package prowl.models.carnivore;

import prowl.statistics.Tally;

/** The counts of one moment. */
final class Census {
  final int[] byClass = new int[Stage.CLASSES.size()];
  final Tally packSize = new Tally();
  final Tally rangeKm2 = new Tally();
  final Tally maleRangeKm2 = new Tally();
  final int males;
  final int adults;
  int breedingPairs;

  Census(CarnivoreWorld world) {
    int male = 0;
    int adult = 0;
    for (Carnivore animal : world.animals) {
      byClass[animal.stage.classOf(animal.sexIndex)]++;
      male += animal.sexIndex;
      adult += animal.isAdult() ? 1 : 0;
    }
    males = male;
    adults = adult;
    if (world.society() instanceof Packs) {
      for (Family family : world.families.breeding) {
        breedingPairs += family.female != null && family.male != null ? 1 : 0;
        if (family.adults() > 1) {
          packSize.add(family.adults());
        }
      }
    }
    if (world instanceof OnMap) {
      world.families.breeding.forEach(family -> rangeKm2.add(family.areaKm2()));
      world.families.ofLoneMales.forEach(family -> maleRangeKm2.add(family.areaKm2()));
    }
  }
}
