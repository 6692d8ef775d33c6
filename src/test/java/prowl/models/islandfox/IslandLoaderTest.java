package prowl.models.islandfox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import prowl.landscape.Grid;
import prowl.landscape.Raster;
import prowl.landscape.io.GisFiles;
import prowl.models.islandfox.Vegetation.Group;
import prowl.support.BadInput;
import prowl.support.Inputs;

class IslandLoaderTest {
  private static final Grid GRID = Grid.of(60, 40, 70);
  private static final String HEAD = "{\"type\": \"FeatureCollection\", \"features\": [";

  @TempDir Path folder;

  private static Island island(String... settings) {
    return ((IslandFox) Islets.SANTA_CRUZ.with(settings).create(Islets.INPUTS, 1)).island();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** A strip of the invented map, from south to north. */
  private static String strip(String attribute, String value, int west, int east) {
    return ("{'type': 'Feature', 'properties': {'"
            + attribute
            + "': '"
            + value
            + "'}, 'geometry':"
            + " {'type': 'Polygon', 'coordinates': [[[W, 0], [E, 0], [E, 2800], [W, 2800], [W, 0]]]}}"
                .replace("W", "" + west)
                .replace("E", "" + east))
        .replace('\'', '"');
  }

  /** Codes 10, 20 and 30 take a third each, from the west. */
  private Island own(String table, String... settings) throws IOException {
    Path cover = folder.resolve("cover.asc");
    GisFiles.write(Raster.of(GRID, cell -> 10 * Math.floor(GRID.column(cell) / 20.0 + 1)), cover);
    var setup =
        Islets.SANTA_CRUZ
            .with("landscape.vegetation=" + cover, "landscape.crs=local", "eagles.per_territory=0")
            .with(
                "landscape.vegetation_classes="
                    + (table.isEmpty() ? "" : write("groups.csv", table)))
            .with(settings);
    return ((IslandFox) setup.create(new Inputs(), 1)).island();
  }

  private Island withEagles(String nests) throws IOException {
    Path ranges =
        write(
            "ranges.geojson",
            HEAD + strip("name", "A", 0, 2000) + "," + strip("name", "B", 1500, 4200) + "]}");
    return own(
        "10,mixed\n20,mixed\n30,grassland\n",
        "eagles.per_territory=2",
        "landscape.eagle_territories=" + ranges,
        "landscape.eagle_nests=" + write("nests.csv", nests));
  }

  @Test
  void santaCruzHasTheSharesOfTable1AndFiveEagleTerritories() {
    Island island = island();
    double km2 = island.interiorKm2() + island.coastalKm2();
    assertThat(km2 / 0.0049).isCloseTo(52_551, within(200.0));
    assertThat(island.vegetation().km2(Group.GRASSLAND) / km2).isCloseTo(0.412, within(1e-4));
    assertThat(island.vegetation().km2(Group.UNINHABITABLE) / km2).isCloseTo(0.006, within(1e-4));
    assertThat(island.interiorKm2() / km2).isCloseTo(0.48, within(0.01));
    assertThat(island.eagleTerritories())
        .extracting(territory -> territory.nests().size())
        .containsExactly(9, 2, 8, 7, 3);
    assertThat(unhunted(island)).isCloseTo(0.012, within(0.002));
  }

  @Test
  void aStretchedIslandKeepsItsCellsAndItsRanges() {
    Island island = island("landscape.area_factor=0.25");
    assertThat(island.grid().cellWidth()).isEqualTo(70);
    assertThat(island.grid().crs()).isNull();
    assertThat(island.interiorKm2() + island.coastalKm2()).isCloseTo(257.4 / 4, within(0.5));
    assertThat(unhunted(island)).isCloseTo(0.012, within(0.002));
  }

  private static double unhunted(Island island) {
    return Arrays.stream(island.vegetation().raster().dataCells())
        .map(cell -> island.huntingRanges().at(cell).length == 0 ? 1 : 0)
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "code,group\n10,mixed\n20,grassland\n30,sea\n",
        "10;Mixed\r\n20; GRASSLAND\r\n30;sea\r\n",
        "My classes\ncode,name,group,hectares\n10,oak,mixed,4\n20,grassland,grassland,5\n30,sea,sea,6\n"
      })
  void aRasterComesThroughItsTable(String table) throws IOException {
    Island island = own(table);
    assertThat(island.vegetation().km2(Group.MIXED)).isCloseTo(800 * 0.0049, within(1e-9));
    assertThat(island.vegetation().raster().dataCells()).hasSize(1600);
    assertThat(island.vegetation().raster().at(2000, 1000)).isEqualTo(Group.GRASSLAND.code);
    assertThat(island.caption()).isEmpty();
  }

  @Test
  void polygonsComeByTheirOwnNamesOrThoseOfTable1() throws IOException {
    Path cover =
        write(
            "cover.geojson",
            HEAD
                + strip("veg", "Fennel", 0, 1400)
                + ","
                + strip("veg", "Oak scrub", 1400, 4200)
                + "]}");
    Vegetation vegetation =
        own("class,group\noak scrub,mixed\n", "landscape.vegetation=" + cover).vegetation();
    assertThat(vegetation.km2(Group.GRASSLAND)).isCloseTo(1.4 * 2.8, within(1e-9));
    assertThat(vegetation.km2(Group.MIXED)).isCloseTo(2.8 * 2.8, within(1e-9));
  }

  @Test
  void aClassWithNoGroupIsRefused() {
    assertThatThrownBy(() -> own(""))
        .hasMessageContainingAll("cover.asc", "class 10", "landscape.vegetation_classes");
    assertThatThrownBy(() -> own("10,mixed\n20,grasland\n30,sea\n"))
        .hasMessageContainingAll("groups.csv", "line 2", "Did you mean");
    assertThatThrownBy(() -> own("10,sea\n20,sea\n30,sea\n")).hasMessageContaining("all sea");
  }

  @Test
  void nestsGoToTheTerritoryThatTheyNameOrElseLieIn() throws IOException {
    assertThat(withEagles("territory,x,y\nb,500,500\nB,1700,900\n").eagleTerritories())
        .extracting(t -> t.nests().size())
        .containsExactly(0, 2);
    assertThat(withEagles("x,y\n500,500\n3000,900\n").eagleTerritories())
        .extracting(t -> t.nests().size())
        .containsExactly(1, 1);
    assertThatThrownBy(() -> withEagles("x,y\n500,500\n1700,900\n"))
        .hasMessageContainingAll("nests.csv", "nest 2 lies in 2");
    assertThatThrownBy(() -> withEagles("territory,x,y\nC,500,500\n"))
        .hasMessageContainingAll("nests.csv", "are A, B");
  }

  @Test
  void theBundledEaglesAreRefusedOnAnotherIsland() {
    assertThatThrownBy(() -> own("10,mixed\n20,mixed\n30,mixed\n", "eagles.per_territory=2"))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("landscape.eagle_territories");
  }
}
