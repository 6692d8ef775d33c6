package prowl.models.islandfox;

import java.io.Serializable;
import prowl.models.islandfox.Vegetation.Group;

/** The yearly count of section 3.2.11. Densities are foxes per km². */
record Census(
    double foxes,
    double pairs,
    double densityMixed,
    double densityGrassland,
    double densityInterior,
    double densityCoastal)
    implements Serializable {
  static final int WEEK = 25;

  static final Census NOT_YET =
      new Census(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  /** A kind of ground that the island lacks has no density. */
  static Census of(IslandFox world) {
    Island island = world.island();
    Vegetation vegetation = world.vegetation();
    int mixed = 0;
    int grassland = 0;
    int interior = 0;
    for (Fox fox : world.foxes().all()) {
      mixed += vegetation.is(Group.MIXED, fox.cell()) ? 1 : 0;
      grassland += vegetation.is(Group.GRASSLAND, fox.cell()) ? 1 : 0;
      interior += island.isInterior(fox.cell()) ? 1 : 0;
    }
    int foxes = world.foxes().size();
    return new Census(
        foxes,
        world.territories().count(),
        mixed / vegetation.km2(Group.MIXED),
        grassland / vegetation.km2(Group.GRASSLAND),
        interior / island.interiorKm2(),
        (foxes - interior) / island.coastalKm2());
  }
}
