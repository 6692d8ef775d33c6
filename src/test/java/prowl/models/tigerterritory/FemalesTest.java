package prowl.models.tigerterritory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static prowl.models.tigerterritory.Worlds.child;
import static prowl.models.tigerterritory.Worlds.empty;
import static prowl.models.tigerterritory.Worlds.fact;
import static prowl.models.tigerterritory.Worlds.female;
import static prowl.models.tigerterritory.Worlds.male;
import static prowl.models.tigerterritory.Worlds.pass;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import prowl.ecology.Sex;

/** Sections 2.7.1 to 2.7.3, 2.7.5, 2.7.6 and 2.7.10 to 2.7.12. */
class FemalesTest {
  @Test
  void sheAddsThreeSquareKilometresAMonthUntilFed() {
    TigerTerritory world = empty("landscape.synthetic.uniform_kg=80", "landscape.cell_size_m=250");
    Tigress her = female(world, 40, 10, 10);
    pass(world, 1);
    assertThat(her.territory().size()).isEqualTo(49);
    pass(world, 11);
    assertThat(her.territory().size()).isEqualTo(335);
    assertThat(her.foodKg()).isCloseTo(167.5, within(1e-9));
    assertThat(her.tenureMonths()).as("over 76 kg from month 4").isEqualTo(9);
  }

  @Test
  void sheStarvesOnceAPoorTerritoryStopsImprovingButNotInTheGraceMonths() {
    for (int grace : new int[] {0, 5}) {
      TigerTerritory world =
          empty(
              "landscape.synthetic.width_km=1",
              "landscape.synthetic.height_km=1",
              "grace_months=" + grace);
      Tigress her = female(world, 40, 0.1, 0.1);
      pass(world, Math.max(1, grace));
      assertThat(her.isAlive()).isTrue();
      pass(world, 1);
      assertThat(her.isAlive()).isFalse();
      assertThat(world.records().lastMonth().starvedFemales).isEqualTo(1);
    }
  }

  @Test
  void onlyAFemaleInHerPrimeTakesGroundAndOnlyFromOneOutsideIt() {
    assertThat(dispossesses(60, 59)).isTrue();
    assertThat(dispossesses(119, 120)).isTrue();
    assertThat(dispossesses(60, 119)).isFalse();
    assertThat(dispossesses(59, 120)).isFalse();
  }

  @Test
  void aSettlerMakesDoWithLessRoomAndDiesWithNone() {
    assertThat(settlesOnAStripOf(3)).isTrue();
    assertThat(settlesOnAStripOf(2)).isTrue();
    assertThat(settlesOnAStripOf(1.5)).isFalse();
  }

  @Test
  void aSettlerTakesTheRichestPlaceWithinHerReach() {
    TigerTerritory world = empty("landscape.prey=gradient", "female.dispersal_km=6");
    world.add(Sex.FEMALE, 35, new Coordinate(5250, 10_250), null);
    pass(world, 1);
    assertThat(world.records().femaleDispersalKm.value()).isEqualTo(6);
    assertThat(world.females().iterator().next().position().x).isGreaterThan(11_000);
  }

  @Test
  void littersComeTwoYearsAndAGestationApartAndTheYoungPassThroughTheirClasses() {
    TigerTerritory world = empty();
    Tigress her = female(world, 50, 10, 10);
    male(world, 50, her);
    List<Integer> births = new ArrayList<>();
    for (int month = 1; month <= 33; month++) {
      pass(world, 1);
      if (world.records().lastMonth().births == 3) {
        births.add(month);
      }
      assertThat(world.census().juveniles).isEqualTo(month >= 17 && month < 29 ? 3 : 0);
      assertThat(world.census().transients).isEqualTo(month >= 29 ? 3 : 0);
    }
    assertThat(births).containsExactly(5, 33);
    world.remove(her);
    assertThat(world.population()).as("the transients outlive her, the cubs do not").isEqualTo(4);
    assertThat(world.records().lifetimeCubs.value()).isEqualTo(6);
    assertThat(world.records().lifetimeSuccess.value()).isEqualTo(3);
  }

  @Test
  void sheNeedsAMaleToConceive() {
    TigerTerritory world = empty();
    female(world, 50, 10, 10);
    pass(world, 12);
    assertThat(world.population()).isEqualTo(1);
  }

  @Test
  void losingHerLastCubMakesHerFertile() {
    TigerTerritory world = empty();
    Tigress her = female(world, 50, 10, 10);
    male(world, 50, her);
    pass(world, 6);
    for (Tiger tiger : world.animals()) {
      if (tiger.stage() == Stage.CUB) {
        assertThat(fact(her, "fertile")).isEqualTo(false);
        world.remove(tiger);
      }
    }
    assertThat(fact(her, "fertile")).isEqualTo(true);
  }

  @Test
  void yearlyFecundityIsReadInEitherWay() {
    assertThat(shareMatingInAMonth(false)).isCloseTo(Math.pow(0.5, 1 / 12.0), within(0.05));
    assertThat(shareMatingInAMonth(true)).isCloseTo(1 - Math.pow(0.5, 1 / 12.0), within(0.05));
  }

  @Test
  void nobodyOutlivesFifteenYears() {
    TigerTerritory world = empty();
    Tigress her = female(world, 179, 10, 10);
    pass(world, 1);
    assertThat(her.isAlive()).isTrue();
    pass(world, 1);
    assertThat(her.isAlive()).isFalse();
  }

  private static double shareMatingInAMonth(boolean yearly) {
    TigerTerritory world =
        empty(
            "rules.mating_is_yearly=" + yearly,
            "mating.first_year=0.5",
            "landscape.synthetic.uniform_kg=10000");
    for (int i = 0; i < 400; i++) {
      int row = i / 20;
      male(world, 50, female(world, 40, i % 20 + 0.1, row + 0.1));
    }
    pass(world, 1);
    return world.females().count(her -> fact(her, "pregnant").equals(true)) / 400.0;
  }

  /** Two females share a map of two cells, at these ages when they contest it. */
  private static boolean dispossesses(int ageMonths, int otherAgeMonths) {
    TigerTerritory world =
        empty("landscape.synthetic.width_km=1", "landscape.synthetic.height_km=0.5");
    female(world, ageMonths - 1, 0.1, 0.1);
    Tigress other = female(world, otherAgeMonths - 1, 0.6, 0.1);
    pass(world, 1);
    return !other.isAlive();
  }

  /** A resident holds the strip's western cell. */
  private static boolean settlesOnAStripOf(double km) {
    TigerTerritory world =
        empty("landscape.synthetic.width_km=" + km, "landscape.synthetic.height_km=0.5");
    Tiger daughter = child(world, Sex.FEMALE, 35, female(world, 130, 0.1, 0.1));
    pass(world, 1);
    return daughter.isAlive();
  }
}
