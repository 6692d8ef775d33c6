package prowl.landscape;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static prowl.landscape.Maps.UTM;
import static prowl.landscape.Maps.box;
import static prowl.landscape.Maps.raster;
import static prowl.landscape.Maps.shape;

import org.junit.jupiter.api.Test;
import prowl.support.InputFile;

/** Which projection each layer is taken to be in, and which the landscape gets. */
class LoaderProjectionsTest extends LoaderCase {
  @Test
  void aRasterInMetresComesThroughUntouched() {
    Raster prey = raster(UTM, 2, 0.1, 0.2, NaN, 0);
    assertThat(amounts(settings(), maps.write("prey.asc", prey))).isEqualTo(prey);
    assertThat(amounts(settings().cellSizeM(100), maps.write("prey.tif", prey))).isEqualTo(prey);
    assertThat(inputs.notes()).isEmpty();
  }

  @Test
  void aLayerWithNoProjectionTakesTheStatedOne() {
    InputFile prey = maps.write("prey.asc", raster(null, 1, 1));
    assertThat(settings().crs("EPSG:32645").open(prey).crs()).isEqualTo(UTM);
    assertThat(notes()).contains("prey.asc names no projection", "from landscape.crs");
  }

  @Test
  void orThatOfALayerWhoseOwnCoordinatesOverlapIt() {
    InputFile prey = maps.write("prey.asc", raster(null, 1, 1));
    InputFile hills = maps.write("hills.geojson", UTM, box(0, 0, 50, 50));
    assertThat(settings().open(prey, hills).crs()).isEqualTo(UTM);
    assertThat(notes()).contains("took EPSG:32645", "from hills.geojson");
  }

  @Test
  void neverGuessesFromABoundaryInDegrees() {
    InputFile prey = maps.write("prey.asc", Generators.uniform(Grid.of(4, 4, 250), 1));
    InputFile park = maps.write("park.geojson", Crs.WGS84, Polygons.rectangle(84, 27, 85, 28));
    assertRefused(
        () -> settings().boundary(park, Cover.TOUCHED).open(prey), "prey.asc", "Set landscape.crs");
  }

  @Test
  void aRefusalSpeaksOnlyOfTheLayersThatWereCompared() {
    InputFile prey = maps.write("prey.asc", raster(null, 1, 1));
    InputFile park = maps.write("park.geojson", Crs.WGS84, Polygons.rectangle(84, 27, 85, 28));
    assertRefused(() -> settings().open(prey), "look like metres. Set landscape.crs");
    assertRefused(() -> settings().open(prey, park), "do not overlap those of park.geojson");
    assertRefused(
        () -> settings().crs("local").open(prey).polygons(park),
        "If it is a real place, set landscape.crs");
  }

  @Test
  void neverChoosesBetweenTwoLenders() {
    InputFile prey = maps.write("prey.asc", raster(null, 1, 1));
    InputFile a = maps.write("a.geojson", UTM, box(0, 0, 50, 50));
    InputFile b = maps.write("b.geojson", Crs.epsg(32644), box(0, 0, 50, 50));
    assertRefused(() -> settings().open(prey, a, b), "a.geojson", "b.geojson", "landscape.crs");
  }

  @Test
  void degreesAreNotTakenForMetresNorMetresForDegrees() {
    InputFile degrees =
        maps.write("degrees.asc", Generators.uniform(new Grid(4, 4, 84, 27, 0.01, 0.01, null), 1));
    InputFile metres = maps.write("metres.asc", raster(null, 1, 1));
    assertRefused(() -> settings().crs("EPSG:32645").open(degrees), "look like degrees");
    assertRefused(() -> settings().crs("EPSG:4326").open(metres), "are not degrees");
  }

  @Test
  void aFilesOptionOutranksItsOwnWord() {
    InputFile prey = maps.write("prey.asc#crs=EPSG:32644", raster(UTM, 1, 1));
    assertThat(settings().open(prey).crs()).isEqualTo(Crs.epsg(32644));
  }

  @Test
  void aStatedProjectionThatNoLayerNeedsIsTheLandscapes() {
    Raster prey =
        amounts(settings().crs("EPSG:32644"), maps.write("prey.tif", raster(UTM, 2, 1, 2, 3, 4)));
    assertThat(prey.crs()).isEqualTo(Crs.epsg(32644));
    assertThat(prey.statistics().getSum()).isCloseTo(10, within(1e-9));
  }

  @Test
  void anInventedMapIsPlainMetres() {
    Raster prey = Generators.uniform(Grid.of(2, 2, 250), 1);
    assertThat(amounts(settings().crs("Local"), maps.write("prey.asc", prey))).isEqualTo(prey);
  }

  @Test
  void aBadStatedProjectionNamesItsKey() {
    InputFile prey = maps.write("prey.asc", raster(null, 1, 1));
    assertRefused(() -> settings().crs("EPSG:30999").open(prey), "landscape.crs", "no such code");
  }

  @Test
  void degreesGoToTheirZoneInTheSouthToo() {
    Raster ones = Generators.uniform(new Grid(10, 10, 33, -2, 0.01, 0.01, Crs.WGS84), 1);
    InputFile file = maps.write("prey.tif", ones);
    Raster prey = settings().open(file).amounts(file, Per.KM2);
    assertThat(prey.crs()).isEqualTo(Crs.epsg(32736));
    // A tenth of a degree each way here is 11.125 by 11.058 km, and UTM's scale is 0.9996.
    assertThat(prey.statistics().getSum()).isCloseTo(122.92, within(0.05));
  }

  @Test
  void feetBecomeMetresWithTheSameCells() {
    Grid feet = new Grid(2, 1, 6_561_000, 1_900_000, 3937 / 12.0, 3937 / 12.0, Crs.epsg(2229));
    Raster prey =
        amounts(settings(), maps.write("prey.tif", Raster.wrap(feet, new double[] {1, 2})));
    assertThat(prey.toArray()).containsExactly(1, 2);
    assertThat(prey.grid().cellWidth()).isCloseTo(100, within(1e-6));
    assertThat(prey.grid().northY()).isCloseTo(1_900_000 * 1200.0 / 3937, within(1e-3));
  }

  @Test
  void webMercatorGivesTrueAreas() {
    // At 60 degrees north, its 10 by 10 km are 5 by 5 km on the ground.
    Grid grid = new Grid(10, 10, 1_000_000, 8_404_738, 1000, 1000, Crs.epsg(3857));
    InputFile file = maps.write("prey.tif", Generators.uniform(grid, 1));
    assertThat(settings().open(file).amounts(file, Per.KM2).statistics().getSum())
        .isCloseTo(25, withinPercentage(0.5));
    assertThat(notes()).contains("distorts", "EPSG:32632");
  }

  @Test
  void aParkAcrossThe180thMeridianTakesBothEndsOfAWorldMap() {
    Grid world = new Grid(360, 4, -180, -15, 1, 1, Crs.WGS84);
    InputFile map = maps.write("world.tif", Raster.of(world, cell -> world.column(cell)));
    InputFile park =
        maps.write(
            "park.geojson",
            Crs.WGS84,
            shape("POLYGON((179.9 -16.6, -179.9 -16.6, -179.9 -16.4, 179.9 -16.4, 179.9 -16.6))"));
    Raster classes =
        settings()
            .cellSizeM(500)
            .boundary(park, Cover.CENTRE)
            .open(map)
            .classes(map, InputFile.NONE);
    assertThat(classes.statistics().getCount() * 0.25)
        .isCloseTo(21.35 * 22.13, withinPercentage(1));
    assertThat(classes.get(5, 20)).isEqualTo(359);
    assertThat(classes.get(classes.grid().columns() - 5, 20)).isEqualTo(0);
  }

  @Test
  void aRasterThatRunsPast180KeepsItsTotal() {
    InputFile file =
        maps.write(
            "prey.tif", Generators.uniform(new Grid(20, 10, 179.9, -16, 0.01, 0.01, Crs.WGS84), 1));
    Raster prey = amounts(settings(), file);
    assertThat(prey.statistics().getSum()).isCloseTo(200, within(1e-6));
    assertThat(prey.grid().columns()).isLessThan(25);
  }

  @Test
  void aMapRoundThePoleKeepsItsTotal() {
    InputFile file =
        maps.write("prey.tif", Generators.uniform(new Grid(72, 4, -180, 90, 5, 0.5, Crs.WGS84), 1));
    assertThat(amounts(settings().cellSizeM(10_000), file).statistics().getSum())
        .isCloseTo(288, within(1e-6));
  }

  @Test
  void aWorldMapNeedsABoundary() {
    InputFile file =
        maps.write(
            "world.tif", Generators.uniform(new Grid(36, 18, -180, 90, 10, 10, Crs.WGS84), 1));
    assertRefused(() -> settings().open(file), "world.tif", "landscape.boundary");
  }

  @Test
  void aChangeOfDatumIsNoted() {
    InputFile prey =
        maps.write(
            "prey.tif",
            Generators.uniform(new Grid(9, 9, 400_000, 300_000, 1000, 1000, Crs.epsg(27700)), 1));
    InputFile park =
        maps.write("park.geojson", Crs.WGS84, Polygons.rectangle(-2, 52.5, -1.9, 52.6));
    settings().boundary(park, Cover.CENTRE).open(prey).inside();
    assertThat(notes()).contains("park.geojson is on another datum");
  }

  @Test
  void degreesThatAreDeclaredToBeMetresAreDoubtedAloud() {
    Raster prey = Raster.of(new Grid(2, 2, 84, 27, 0.01, 0.01, Crs.WGS84), cell -> 1);
    settings().open(maps.write("prey.tif#crs=EPSG:3857", prey));
    assertThat(notes()).contains("as #crs= says, although its coordinates", "look like degrees");
  }
}
