package prowl.models.islandfox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import prowl.engine.Setup;
import prowl.models.islandfox.Vegetation.Group;
import prowl.support.BadInput;
import prowl.testing.Events;

class EventsTest {
  private static final Setup<IslandFoxParameters> EAGLES =
      Islets.SANTA_CRUZ.with("years=1", "founders.females=150", "founders.males=150");
  private static final Setup<IslandFoxParameters> CALM =
      EAGLES.with("eagles.per_territory=0", "fox.death_probability=0");

  /** The west of the island, and the sea around it. */
  private static final String WEST =
      """
      {"type": "Feature", "properties": {"cover": "%s"}, "geometry": {"type": "Polygon", "coordinates":
        [[[-120, 33.9], [-119.7, 33.9], [-119.7, 34.2], [-120, 34.2], [-120, 33.9]]]}}""";

  private static final double EAST_OF_WEST_M = 251_500;

  private static IslandFox run(Setup<IslandFoxParameters> setup, String... events) {
    IslandFox world = (IslandFox) Events.added(setup, events).create(Islets.INPUTS, 1);
    world.runToEnd();
    return world;
  }

  private static double value(IslandFox world, String measure) {
    return world.outcome().value(measure);
  }

  private static Path west(Path folder, String cover) throws IOException {
    return Files.writeString(folder.resolve(cover + ".geojson"), WEST.replace("%s", cover));
  }

  @Test
  void removingMalesFreesTheirTerritoriesAndMates() {
    IslandFox world =
        run(CALM, "kind=remove; year=0.5; share=1; classes=[breeding_males, single_males]");
    assertThat(value(world, "removed")).isGreaterThan(120);
    assertThat(value(world, "census_pairs")).isGreaterThan(100);
    assertThat(value(world, "pairs")).isLessThan(25);
    assertThat(world.foxes().all().stream().filter(fox -> fox.territory() != null))
        .hasSize(2 * world.territories().count());
  }

  @Test
  void removedEaglesKillNoMore() {
    IslandFox world = run(EAGLES, "kind=remove; year=0; share=1; classes=eagles");
    assertThat(
            List.of(
                value(world, "removed"), value(world, "eagles"), value(world, "foxes_eaten_total")))
        .containsExactly(10.0, 0.0, 0.0);
  }

  @Test
  void anEventWithNoClassesLeavesTheEaglesAlone() {
    IslandFox world =
        run(EAGLES, "kind=catastrophe; chance=1; share=1", "kind=release; year=0.97; count=30");
    assertThat(
            List.of(
                value(world, "catastrophe_deaths"),
                value(world, "released"),
                value(world, "eagles")))
        .containsExactly(300.0, 30.0, 10.0);
    assertThat(world.population()).isPositive();
  }

  @Test
  void anAreaKeepsARemovalOrAReleaseToIt(@TempDir Path folder) throws IOException {
    String area = "; area=" + west(folder, "mixed");
    var still =
        CALM.with(
            "fox.search_radius_km=0", "territory.max_moves=0", "fox.conception_probability=0");
    assertThat(run(still, "kind=remove; year=0; share=1" + area).foxes().all())
        .hasSizeBetween(60, 150)
        .allMatch(fox -> fox.position().x > EAST_OF_WEST_M - 1500);
    IslandFox released =
        run(
            still.with("founders.females=0", "founders.males=0"),
            "kind=release; year=0.5; count=40; classes=single_females" + area);
    assertThat(released.foxes().all())
        .hasSize(40)
        .allMatch(fox -> fox.position().x < EAST_OF_WEST_M);
    assertThat(value(run(EAGLES, "kind=remove; year=0; share=1; classes=eagles" + area), "eagles"))
        .isEqualTo(2);
  }

  @Test
  void releasedEaglesFillTheEmptiestTerritoriesAndHunt() {
    IslandFox world = run(CALM, "kind=release; year=0.3; count=5; classes=eagles");
    assertThat(IntStream.range(0, 5).map(world.eagles()::in)).containsOnly(1);
    assertThat(value(world, "foxes_eaten_total")).isGreaterThan(50);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0; classes=[pups, single_males, breeding_males]",
        "0.24; classes=breeding_females"
      })
  void sterileFoxesKeepTheirTerritoriesAndHaveNoPups(String whenAndWho) {
    IslandFox world = run(CALM, "kind=sterilise; share=1; year=" + whenAndWho);
    assertThat(world.population()).isEqualTo(300);
    assertThat(value(world, "pairs")).isGreaterThan(100);
  }

  @Test
  void pairsLeaveGroundThatBecomesUninhabitableInThisRunAlone(@TempDir Path folder)
      throws IOException {
    double[] before = run(CALM).outcome().values();
    IslandFox world = run(CALM, "kind=habitat; year=0.9; layer=" + west(folder, "uninhabitable"));
    assertThat(world.foxes().all().stream().filter(fox -> fox.territory() != null))
        .isNotEmpty()
        .allMatch(fox -> fox.position().x > EAST_OF_WEST_M - 1500);
    assertThat(world.vegetation().raster().dataCells())
        .isEqualTo(world.island().vegetation().raster().dataCells());
    assertThat(run(CALM).outcome().values()).isEqualTo(before);
  }

  @Test
  void gradualChangeIsHalfDoneHalfWay(@TempDir Path folder) throws IOException {
    String layer = "; layer=" + west(folder, "grassland");
    IslandFox half = run(CALM, "kind=habitat; from_year=0.75; to_year=1.25" + layer);
    double start = half.island().vegetation().km2(Group.GRASSLAND);
    double end = run(CALM, "kind=habitat; year=0" + layer).vegetation().km2(Group.GRASSLAND);
    assertThat(end).isGreaterThan(start + 80);
    assertThat(half.vegetation().km2(Group.GRASSLAND)).isCloseTo((start + end) / 2, within(2.0));
  }

  @Test
  void preyCannotBeScaledAsHabitat() {
    assertThatThrownBy(() -> run(CALM, "kind=habitat; year=0; scale=0.5"))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("habitat with a layer");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fox.search_radius_km; value=0.2", "fox.death_probability; value=0.1",
            "fox.conception_probability; value=0.1",
        "fox.maturity_weeks; value=10", "fox.gestation_weeks; value=20",
            "fox.breeding_weeks; value=[1, 2]",
        "fox.litter_probabilities; value=[0, 1]", "fox.female_mass_kg; value=[0.1, 0.2]",
            "fox.male_mass_kg; value=[0.1, 0.2]",
        "territory.small_km2; value=3", "territory.large_km2; value=3",
            "territory.grassland_threshold; value=0",
        "territory.max_trials; value=1", "territory.max_moves; value=1",
            "territory.min_cells; value=100",
        "territory.free_trial_cost; value=5", "territory.free_shrink; value=0.5",
            "territory.crowded_shrink; value=0.1",
        "eagles.weekly_need_kg; value=5", "eagles.max_trials; value=0",
            "eagles.fox_preference; value=[0, 0.1]",
        "eagles.breeding_weeks; value=[1, 52]", "eagles.breeding_range_km2; value=1",
            "prey.biomass_kg; value=0",
        "prey.masses_kg; value=[9, 9, 9, 9, 9, 9, 9, 9, 9]",
            "prey.diet_shares; value=[0, 0, 1, 0, 0, 0, 0, 0, 0]"
      })
  void everyKeyThatMayBeSetTakesEffect(String change) {
    var crowded = Islets.SANTA_CRUZ.with("years=1");
    assertThat(run(crowded, "kind=set; year=0; key=" + change).outcome().values())
        .isNotEqualTo(run(crowded).outcome().values());
  }

  @Test
  void variationMovesARate() {
    assertThat(run(EAGLES, "kind=variation; key=fox.death_probability; sd=0.005").population())
        .isNotEqualTo(run(EAGLES).population());
  }

  @Test
  void eventsOfNoSizeChangeNothing() {
    IslandFox world =
        run(
            EAGLES,
            "kind=remove; year=0; count=0; classes=eagles",
            "kind=release; year=0; count=0",
            "kind=set; year=0.5; key=territory.small_km2; value=0.36");
    assertThat(world.outcome().values()).isEqualTo(run(EAGLES).outcome().values());
  }
}
