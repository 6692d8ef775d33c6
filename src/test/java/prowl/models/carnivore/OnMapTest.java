package prowl.models.carnivore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static prowl.models.carnivore.Worlds.after;
import static prowl.models.carnivore.Worlds.certain;
import static prowl.models.carnivore.Worlds.inClass;
import static prowl.models.carnivore.Worlds.map;
import static prowl.models.carnivore.Worlds.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import prowl.engine.Checkpoint;
import prowl.engine.Setup;
import prowl.support.BadInput;
import prowl.support.Inputs;
import prowl.testing.Events;

class OnMapTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"100, 50", "50, 100", "25, 200"})
  void rangesGrowOnPoorerGround(int perCent, double km2) throws IOException {
    Census census =
        start(certain(map(folder, 60, 60, (x, y) -> perCent)).with("species.home_range_km2=50"))
            .census();
    assertThat(census.rangeKm2.mean()).isEqualTo(km2);
    assertThat(census.maleRangeKm2.mean()).isEqualTo(2.5 * km2);
  }

  private Setup<CarnivoreParameters> crowded(String[] map, String... settings) {
    return certain(map)
        .with(
            "species.home_range_km2=20",
            "founders.females=30",
            "founders.males=20",
            "survival.female=[0.6, 0.85]")
        .with(settings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solitary", "pairs", "packs"})
  void rangesFillTheHabitatWithoutOverlapAndKeepOffGroundUnderTheThreshold(String society)
      throws IOException {
    String[] map = map(folder, 40, 30, (x, y) -> x >= 30 || x % 5 == 0 ? 69 : 70);
    OnMap world =
        (OnMap)
            after(
                180,
                start(crowded(map, "species.society=" + society, "landscape.min_suitability=0.7")));
    List<Integer> cells =
        world.families.all().stream()
            .map(family -> family.range)
            .filter(range -> range.layer == world.ranges)
            .flatMap(range -> IntStream.of(range.cells).boxed())
            .toList();
    assertThat(cells)
        .doesNotHaveDuplicates()
        .allMatch(cell -> cell % 40 < 30 && cell % 5 != 0)
        .hasSizeBetween(500, 720);
  }

  @Test
  void aMalesRangeOverlapsSeveralFemales() throws IOException {
    OnMap world = (OnMap) after(120, start(crowded(map(folder, 30, 30, (x, y) -> 100))));
    double females =
        inClass(world, "resident_males").stream()
            .mapToLong(
                male ->
                    IntStream.of(male.family.range.cells)
                        .mapToObj(world.ranges::at)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count())
            .average()
            .orElseThrow();
    assertThat(females).isGreaterThan(2.5);
  }

  private Path founders(String rows) throws IOException {
    return Files.writeString(
        folder.resolve("founders.csv"), "id,sex,age_years,x,y,mother,pack\n" + rows);
  }

  @ParameterizedTest
  @CsvSource({"-1, false", "0, true"})
  void neitherWalkersNorMatesPassNodataButTheyCrossPoorGround(int strip, boolean crosses)
      throws IOException {
    Path known = founders("she,F,3,5500,10500,,\nhe,M,3,14500,10500,,\n");
    String[] map = map(folder, 20, 20, (x, y) -> x == 10 ? strip : 100);
    CarnivoreWorld world =
        after(36, start(certain(map).with("species.home_range_km2=20", "founders.file=" + known)));
    assertThat(world.population() > 2).isEqualTo(crosses);
  }

  @ParameterizedTest
  @CsvSource({"4, true", "7, false"})
  void aMateComesOverNoMorePoorGroundThanARangeIsWide(int poorKm, boolean mates)
      throws IOException {
    Path known = founders("she,F,3,2500,10500,,\nhe,M,3,17500,10500,,\n");
    String[] map = map(folder, 20, 20, (x, y) -> x >= 7 && x < 7 + poorKm ? 0 : 100);
    var apart =
        certain(map)
            .with(
                "species.home_range_km2=20",
                "founders.file=" + known,
                "dispersal.male_km_per_day=0");
    assertThat(after(6, start(apart)).population() > 2).isEqualTo(mates);
  }

  @Test
  void aRunWarnsIfFemalesFindNoMates() throws IOException {
    var noMales =
        certain(map(folder, 20, 20, (x, y) -> 100))
            .with("species.home_range_km2=20", "founders.males=0", "years=12");
    assertThat(after(144, start(noMales)).raisedWarnings())
        .containsOnlyKeys("species.mate_search_km");
  }

  @Test
  void aFamilyLivesInTheMiddleOfItsRangeNotWhereItFirstMetIt() throws IOException {
    Path known = founders("she,F,3,500,500,,\n");
    var strip =
        certain(map(folder, 30, 3, (x, y) -> 100))
            .with("species.home_range_km2=9", "founders.file=" + known);
    assertThat(start(strip).animals().get(0).position()).isEqualTo(new Coordinate(1500, 1500));
  }

  @Test
  void aKnownPackStartsTogether() throws IOException {
    Path known =
        founders(
            "aunt,F,6,5500,5500,,a\nma,F,4,5500,5500,,a\npa,M,4,6500,5500,,a\npup,M,0.5,,,ma,\nlone,M,1,15500,15500,,\n");
    var setup =
        certain(map(folder, 20, 20, (x, y) -> 100))
            .with("species.society=packs", "species.home_range_km2=20", "founders.file=" + known);
    assertThat(
            start(setup).animals().stream().map(animal -> animal.name() + " " + animal.className()))
        .containsExactlyInAnyOrder(
            "aunt helpers",
            "ma resident_females",
            "pa resident_males",
            "pup young",
            "lone dispersing_males");
  }

  @Test
  void aHabitatEventWidensRangesOrEndsThem() throws IOException {
    var pair =
        certain(map(folder, 30, 30, (x, y) -> 100))
            .with("species.home_range_km2=20", "species.society=pairs");
    CarnivoreWorld world =
        start(
            Events.added(
                pair, "kind=habitat; year=0.25; scale=0.5", "kind=habitat; year=0.5; scale=0.1"));
    assertThat(after(6, world).census().rangeKm2.mean()).isEqualTo(40);
    assertThat(world.population()).isEqualTo(4);
    assertThat(after(1, world).families.all()).isEmpty();
    assertThat(world.population()).as("the young die with their home").isEqualTo(2);
  }

  private String[] road(String row) throws IOException {
    Path line =
        Files.writeString(
            folder.resolve("road.geojson"),
            """
            {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"class": "main"},
            "geometry": {"type": "LineString", "coordinates": [[15000, -1000], [15000, 31000]]}}]}""");
    Path table =
        Files.writeString(
            folder.resolve("roads.csv"),
            "class,permeability,death_per_crossing,resident_survival\nmain," + row + "\n");
    return new String[] {
      "landscape.roads=" + line + "#attribute=class", "landscape.road_table=" + table
    };
  }

  @Test
  void noRangeLiesAcrossAFence() throws IOException {
    CarnivoreWorld world =
        after(60, start(crowded(map(folder, 30, 30, (x, y) -> 100), road("0,0,1"))));
    assertThat(world.families.all())
        .hasSizeGreaterThan(20)
        .allMatch(
            family ->
                IntStream.of(family.range.cells).map(cell -> cell % 30 / 15).distinct().count()
                    == 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,0.2,1", "1,0,0.5"})
  void roadsKillWalkersAndResidents(String row) throws IOException {
    var setup = crowded(map(folder, 30, 30, (x, y) -> 100), road(row)).with("years=5");
    assertThat(setup.run(new Inputs(), 1).value("road_deaths")).isGreaterThan(5);
  }

  @Test
  void aSavedRunGoesOnToTheSameNumbers() throws IOException {
    var setup =
        crowded(
            map(folder, 30, 30, (x, y) -> 40 + 2 * x),
            "years=8",
            "species.society=packs",
            "genetics.enabled=true",
            "variation.later_survival_sd=0.05");
    CarnivoreWorld world =
        after(40, start(Events.added(setup, "kind=habitat; from_year=3; to_year=5; scale=0.7")));
    Checkpoint.save(world, folder.resolve("run.checkpoint"));
    Checkpoint saved = Checkpoint.open(folder.resolve("run.checkpoint"), new Inputs());
    assertThat(saved.simulation().runToEnd().values()).containsExactly(world.runToEnd().values());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "8500 | years=1 | landscape.suitability: suitability.asc gives values from 85 to 85",
        "80 | species.home_range_km2=3 | species.home_range_km2 is 3, which is under 5 of the map's cells",
        "5 | years=1 | landscape.min_suitability is 0.1, and the map's best cell has 0.05",
        "80 | species.home_range_km2=900 | not one fits"
      })
  void aMapThatCannotHoldRangesIsRefused(int perCent, String setting, String message)
      throws IOException {
    var setup = certain(map(folder, 20, 20, (x, y) -> perCent)).with(setting);
    assertThatThrownBy(() -> setup.check(new Inputs()))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }
}
