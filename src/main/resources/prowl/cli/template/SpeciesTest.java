package species.PACKAGE;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prowl.engine.Checkpoint;
import prowl.engine.Setup;
import prowl.support.Inputs;

class SpeciesTest {
  /** Starts a run with seed 1. Each setting is written as it would be after {@code --set}. */
  private static Population start(String... settings) {
    var world = (Population) Setup.of(new Species()).with(settings).create(new Inputs(), 1);
    world.start();
    return world;
  }

  /**
   * A pair on 7 by 7 km with 100 kg of prey a km2. Nobody dies, and every litter is of two. The
   * values that the tests rest on are all given, so that the defaults are free to change.
   */
  private static Population pairAfterAYear() {
    Population world =
        start(
            "years=1",
            "founders=2",
            "landscape.prey=uniform",
            "landscape.synthetic.uniform_kg=100",
            "landscape.synthetic.width_km=7",
            "landscape.synthetic.height_km=7",
            "territory.female_prey_kg=2000",
            "territory.female_largest_km2=25",
            "territory.male_factor=2",
            "ages.independent_months=10",
            "survival.young=1",
            "survival.disperser=1",
            "survival.resident=1",
            "breeding.month=5",
            "breeding.chance=1",
            "breeding.litter_sizes=[0, 1]");
    world.runToEnd();
    return world;
  }

  private static Individual female(Population world) {
    return world.animals().stream()
        .filter(animal -> animal.stage() == Stage.RESIDENT_FEMALES)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aTerritoryIsAsLargeAsItsPreyDemands() {
    assertEquals(2000.0 / 100, female(pairAfterAYear()).territory.areaKm2(), 0.1);
  }

  @Test
  void aPairHasOneLitterAYear() {
    assertEquals(2 + 2, pairAfterAYear().population());
  }

  @Test
  void aMothersDeathKillsHerYoungAndFreesHerGround() {
    Population world = pairAfterAYear();
    Individual mother = female(world);
    assertFalse(world.territories().isFree(mother.cell));
    world.remove(mother);
    assertEquals(1, world.population());
    assertTrue(world.territories().isFree(mother.cell));
  }

  /** This fails if a field holds what a checkpoint cannot save, such as a lambda. */
  @Test
  void aSavedRunGoesOnToTheSameNumbers(@TempDir Path folder) throws IOException {
    Population world = start("years=5");
    for (int month = 0; month < 30; month++) {
      world.schedule.step(world);
    }
    Path file = folder.resolve("run.checkpoint");
    Checkpoint.save(world, file);
    Checkpoint saved = Checkpoint.open(file, new Inputs());
    assertArrayEquals(world.runToEnd().values(), saved.simulation().runToEnd().values());
  }
}
