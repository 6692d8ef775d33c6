package prowl.models.carnivore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static prowl.models.carnivore.Worlds.after;
import static prowl.models.carnivore.Worlds.certain;
import static prowl.models.carnivore.Worlds.map;
import static prowl.models.carnivore.Worlds.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import prowl.engine.Setup;
import prowl.support.BadInput;
import prowl.testing.Events;

/**
 * Each kind of event, in each society. Four females and four males start in the west. The map is 30
 * by 20 km, and with no map the west and the east are two populations. Only events kill.
 */
class EventsTest {
  @TempDir Path folder;

  static Stream<Arguments> everySetting() {
    return Stream.of("solitary", "pairs", "packs")
        .flatMap(society -> Stream.of(Arguments.of(society, true), Arguments.of(society, false)));
  }

  private Setup<CarnivoreParameters> eight(String society, boolean onMap) throws IOException {
    var setup = certain("species.society=" + society, "breeding.share=0", "years=4");
    if (!onMap) {
      return setup.with(
          "population.1.name=West",
          "population.1.females=4",
          "population.1.males=4",
          "population.1.capacity=100",
          "population.2.name=East");
    }
    StringBuilder founders = new StringBuilder("id,sex,age_years,x,y\n");
    for (int i = 0; i < 8; i++) {
      int x = 3500 + 7000 * (i % 2);
      int y = 5500 + 9000 * (i / 2 % 2);
      founders.append(i + (i < 4 ? ",F,3," : ",M,3,") + x + "," + y + "\n");
    }
    return setup
        .with(map(folder, 30, 20, (x, y) -> 100))
        .with(
            "species.home_range_km2=10",
            "species.male_range_factor=1",
            "founders.file=" + write("founders.csv", founders.toString()),
            "landscape.zones=" + shapes("zones", box("West", 0, 15), box("East", 15, 30)));
  }

  @ParameterizedTest
  @MethodSource("everySetting")
  void animalsAreRemovedReleasedAndMoved(String society, boolean onMap) throws IOException {
    var setup = eight(society, onMap).with("dispersal.max_months=1");
    CarnivoreWorld world =
        start(
            Events.added(
                setup.with("dispersal.female_km_per_day=0", "dispersal.male_km_per_day=0"),
                "kind=remove; year=0.5; count=1; classes=[resident_males]; area=West",
                "kind=release; year=1; count=4; area=East",
                "kind=translocate; year=2; count=2; classes=[resident_females]; to=East",
                "kind=catastrophe; year=3; chance=1; share=1; area=West"));
    assertThat(inZones(after(12, world))).containsExactly(7, 0);
    assertThat(inZones(after(12, world))).containsExactly(7, 4);
    assertThat(inZones(after(12, world))).containsExactly(5, 6);
    assertThat(inZones(after(12, world))).containsExactly(0, 6);
    assertThat(world.outcome().value("catastrophe_deaths")).isEqualTo(5);
  }

  @ParameterizedTest
  @MethodSource("everySetting")
  void sterilisingAndChangesOfRatesActOnBirths(String society, boolean onMap) throws IOException {
    var setup = eight(society, onMap);
    String breed = "kind=set; year=0; key=breeding.share; value=1";
    assertThat(afterMay(setup)).isEqualTo(8);
    assertThat(afterMay(Events.added(setup, breed))).isEqualTo(8 + 4 * 2);
    String sterilise = "kind=sterilise; year=0; count=3; classes=[resident_females]";
    assertThat(afterMay(Events.added(setup, breed, sterilise))).isEqualTo(8 + 2);
    String famine = "kind=catastrophe; year=0; chance=1; key=breeding.share; scale=0";
    assertThat(afterMay(Events.added(setup, breed, famine))).isEqualTo(8);
    var varied =
        Events.added(
            setup.with("breeding.share=0.5"), "kind=variation; key=breeding.share; sd=0.2");
    CarnivoreWorld world = start(varied);
    assertThat(after(1, world).parameters().breeding().share())
        .isNotEqualTo(after(12, world).parameters().breeding().share());
  }

  @ParameterizedTest
  @ValueSource(strings = {"solitary", "pairs", "packs"})
  void withNoMapHabitatScalesOneCapacity(String society) throws IOException {
    var setup = eight(society, false);
    String loss = "kind=habitat; year=0; scale=0.05; area=";
    assertThat(after(12, start(Events.added(setup, loss + "West"))).population()).isEqualTo(5);
    assertThat(after(12, start(Events.added(setup, loss + "East"))).population()).isEqualTo(8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solitary", "pairs", "packs"})
  void aHabitatLayerReplacesSuitabilityInItsArea(String society) throws IOException {
    Path poorer = Files.createDirectory(folder.resolve("poorer"));
    String layer = map(poorer, 30, 20, (x, y) -> 50)[0].replace("landscape.suitability", "layer");
    var setup = eight(society, true);
    String event = "kind=habitat; year=0; " + layer + "; area=";
    assertThat(rangeKm2(1, Events.added(setup, event + "West"))).isEqualTo(20);
    assertThat(rangeKm2(1, Events.added(setup, event + "East"))).isEqualTo(10);
    var slowly = Events.added(setup, "kind=habitat; from_year=0; to_year=2; " + layer);
    assertThat(rangeKm2(12, slowly)).as("10 km2 at a suitability of 0.75").isBetween(12.0, 14.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solitary", "pairs", "packs"})
  void aFenceKeepsAnimalsInTheWestUntilItHasACrossing(String society) throws IOException {
    String line = "'LineString', 'coordinates': [[15000, -1000], [15000, 21000]]";
    String gate = "'Point', 'coordinates': [15000, 10000]";
    var fenced =
        Events.added(
            breeding(society)
                .with("landscape.road_table=" + write("roads.csv", "class,permeability\nfence,0")),
            "kind=road; year=0; layer=" + shapes("fence", feature("fence", line)),
            "kind=crossing; year=3; buffer_km=3; layer=" + shapes("gate", feature("gate", gate)));
    CarnivoreWorld world = after(36, start(fenced));
    assertThat(inZones(world)[1]).isZero();
    assertThat(world.outcome().value("road_crossings")).isZero();
    assertThat(inZones(after(24, world))[1]).isPositive();
    assertThat(world.outcome().value("road_crossings")).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"solitary", "pairs", "packs"})
  void aResistanceEventOpensAWall(String society) throws IOException {
    Path walls = Files.createDirectory(folder.resolve("walls"));
    String wall = map(walls, 30, 20, (x, y) -> x == 15 || x == 16 ? -1 : 100)[0];
    var walled =
        Events.added(
            breeding(society).with(wall.replace("suitability=", "resistance=")),
            "kind=resistance; year=3; value=1; area=" + shapes("gap", box("gap", 15, 17)));
    CarnivoreWorld world = after(36, start(walled));
    assertThat(inZones(world)[1]).isZero();
    OnMap map = (OnMap) world;
    assertThat(map.suitability().habitat()).hasSize(28 * 20);
    assertThat(inZones(after(24, world))[1]).isPositive();
    assertThat(map.suitability().habitat()).as("the wall is habitat now").hasSize(30 * 20);
  }

  @Test
  void eventsThatNeedAMapAreRefusedWithoutOne() throws IOException {
    var setup = eight("pairs", false);
    String layer = "; year=1; layer=" + shapes("any", box("any", 0, 1));
    for (String event :
        new String[] {
          "kind=road" + layer,
          "kind=crossing" + layer,
          "kind=habitat" + layer,
          "kind=resistance; year=1; scale=2"
        }) {
      assertThatThrownBy(() -> start(Events.added(setup, event)))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("in a run with no map");
    }
  }

  @Test
  void anAreaNeedsAMapOrNamedPopulations() {
    assertThatThrownBy(
            () -> start(Events.added(certain(), "kind=remove; year=1; count=1; area=East")))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("area: this run has no map", "[[population]]");
  }

  private Setup<CarnivoreParameters> breeding(String society) throws IOException {
    return eight(society, true).with("breeding.share=1", "years=5");
  }

  private static long afterMay(Setup<CarnivoreParameters> setup) {
    return after(6, start(setup)).population();
  }

  private static double rangeKm2(int months, Setup<CarnivoreParameters> setup) {
    return after(months, start(setup)).census().rangeKm2.mean();
  }

  /** The animals in the west, and in the east. */
  private static int[] inZones(CarnivoreWorld world) {
    int[] counts = new int[2];
    world.animals().forEach(animal -> counts[world.zonesOfRun().zoneAt(animal.position())]++);
    return counts;
  }

  private static String box(String name, int fromKm, int toKm) {
    String ring = "[[[W, 0], [E, 0], [E, 20000], [W, 20000], [W, 0]]]";
    return feature(
        name,
        "'Polygon', 'coordinates': "
            + ring.replace("W", "" + 1000 * fromKm).replace("E", "" + 1000 * toKm));
  }

  private static String feature(String name, String geometry) {
    return "{'type': 'Feature', 'properties': {'name': '%s'}, 'geometry': {'type': %s}}"
        .formatted(name, geometry);
  }

  private Path shapes(String name, String... features) throws IOException {
    String json = "{'type': 'FeatureCollection', 'features': [" + String.join(",", features) + "]}";
    return write(name + ".geojson", json.replace('\'', '"'));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
