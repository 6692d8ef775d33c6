package prowl.landscape;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static prowl.landscape.Maps.NORTH;
import static prowl.landscape.Maps.UTM;
import static prowl.landscape.Maps.WEST;
import static prowl.landscape.Maps.box;
import static prowl.landscape.Maps.feature;
import static prowl.landscape.Maps.raster;
import static prowl.landscape.Maps.shape;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import prowl.support.InputFile;

/** What becomes of a layer's values on the landscape's grid. */
class LoaderValuesTest extends LoaderCase {
  @Test
  void largerCellsAddUpAndSmallerOnesShareOut() {
    InputFile prey = maps.write("prey.asc", raster(UTM, 4, 1, 2, 3, 4, 5, 6, 7, 8));
    assertThat(amounts(settings().cellSizeM(200), prey).toArray()).containsExactly(14, 22);
    assertThat(amounts(settings().cellSizeM(50), prey).toArray())
        .startsWith(0.25, 0.25, 0.5, 0.5)
        .hasSize(32);
    assertThat(notes())
        .contains("from cells of 100 m to the landscape's of 200 m, keeping the total");
  }

  @Test
  void aMapIsTheSameAfterRoundingToThirtyTwoBitsAndInItsCorner() {
    Raster text = raster(UTM, 2, 4.35, 1 / 3.0);
    Grid noisy =
        new Grid(2, 1, Math.nextUp(WEST), Math.nextDown(NORTH), Math.nextUp(100.0), 100, UTM);
    Raster single = Raster.of(noisy, cell -> (float) text.get(cell));
    assertThat(amounts(settings(), maps.write("prey.tif", single)))
        .isEqualTo(amounts(settings(), maps.write("prey.asc", text)))
        .isEqualTo(raster(UTM, 2, 4.35, 0.3333333));
  }

  @Test
  void densitiesBecomeAmountsACell() {
    InputFile prey = maps.write("prey.asc", raster(UTM, 2, 100, 200, 300, 400));
    assertThat(settings().cellSizeM(200).open(prey).amounts(prey, Per.KM2).get(0))
        .isCloseTo(10, within(1e-12));
  }

  @Test
  void aSliversAmountGoesNextDoor() {
    InputFile prey = maps.write("prey.asc", raster(UTM, 3, 1, 1, 5, 1, 1, NaN));
    assertThat(amounts(settings().cellSizeM(200), prey).toArray()).containsExactly(9, NaN);
  }

  @Test
  void oblongCellsBecomeSquaresOfTheSameArea() {
    Raster oblong =
        Raster.wrap(new Grid(1, 4, WEST, NORTH, 200, 50, UTM), new double[] {1, 3, 5, 7});
    assertThat(amounts(settings(), maps.write("prey.tif", oblong)).toArray())
        .containsExactly(2, 2, 6, 6);
  }

  @Test
  void theFirstRowIsInTheNorth() {
    InputFile prey =
        maps.text(
            "prey.asc",
            "ncols 1\nnrows 2\nxllcorner 500000\nyllcorner 2999800\ncellsize 100\n1\n2\n");
    assertThat(amounts(settings().crs("EPSG:32645"), prey).at(WEST + 50, NORTH - 50)).isEqualTo(1);
  }

  @Test
  void classesGoByMajorityAndLevelsByTheMean() {
    InputFile cover = maps.write("cover.asc", raster(UTM, 4, 7, 3, 9, 1, 3, 3, 1, 9));
    LandscapeLoader loader = settings().cellSizeM(200).open(cover);
    assertThat(loader.classes(cover, InputFile.NONE).toArray()).containsExactly(3, 9);
    assertThat(loader.means(cover, InputFile.NONE).toArray()).containsExactly(4, 5);
  }

  @Test
  void aTableGivesClassesTheirAmounts() {
    InputFile cover = maps.write("cover.asc", raster(UTM, 3, 1, 2, 3));
    InputFile table = maps.text("prey.csv", "class,prey\n1,10\n2,0\n3,NA\n");
    assertThat(settings().open(cover).amounts(cover, table, Per.CELL).toArray())
        .containsExactly(10, 0, NaN);
    assertThat(notes()).contains("its own cell of 100 m: a mean of 500 per km2");
  }

  @Test
  void everyMissingClassIsNamedWithItsPlace() {
    InputFile cover = maps.write("cover.asc", raster(UTM, 2, 1, 4, 4, 6));
    InputFile table = maps.text("prey.csv", "class,prey\n1,10\n");
    assertRefused(
        () -> settings().open(cover).amounts(cover, table, Per.CELL),
        "cover.asc: row 1, column 2 (x 500150, y 2999950): class 4",
        "row 2, column 2",
        "class 6",
        "prey.csv");
  }

  @Test
  void aNegativeAmountIsNamedWithItsPlace() {
    InputFile prey = maps.write("prey.asc", raster(UTM, 2, 1, 1, -3, 1));
    assertRefused(
        () -> amounts(settings(), prey), "prey.asc: row 2, column 1", "-3 is negative", "nodata");
  }

  @Test
  void polygonsAreBurntByAnAttribute() {
    InputFile cover =
        maps.write(
            "cover.geojson#attribute=COVER",
            UTM,
            feature(box(0, 0, 200, 100), "cover", "Sal"),
            feature(box(100, 0, 300, 100), "cover", "grass"));
    InputFile table = maps.text("prey.csv", "class,prey\nsal,100\ngrass,300\n");
    assertThat(settings().cellSizeM(100).open(cover).amounts(cover, table, Per.KM2).toArray())
        .containsExactly(1, 3, 3);
    assertThat(notes()).contains("overlap in 1 cells");
    assertRefused(
        () -> amounts(settings().cellSizeM(100), cover), "feature 1", "\"Sal\" is not a number");
    assertRefused(() -> amounts(settings(), cover), "landscape.cell_size_m");
  }

  @Test
  void oneOfSeveralAttributesMustBeNamed() {
    InputFile cover =
        maps.write(
            "cover.geojson", UTM, new Feature(box(0, 0, 100, 100), Map.of("id", 1, "prey", 5)));
    assertRefused(() -> amounts(settings().cellSizeM(100), cover), "#attribute=", "id", "prey");
  }

  @Test
  void aBoundaryCutsByTouchOrByCentre() {
    InputFile prey = maps.write("prey.asc", raster(UTM, 4, 1, 2, 3, 4));
    InputFile park = maps.write("park.geojson", UTM, box(70, 0, 300, 100));
    assertThat(amounts(settings().boundary(park, Cover.TOUCHED), prey).toArray())
        .containsExactly(1, 2, 3, NaN);
    assertThat(amounts(settings().boundary(park, Cover.CENTRE), prey).toArray())
        .containsExactly(NaN, 2, 3, NaN);
  }

  @Test
  void aRasterMaskIsABoundaryToo() {
    InputFile prey = maps.write("prey.asc", raster(UTM, 3, 1, 2, 3));
    InputFile mask = maps.write("mask.tif", raster(UTM, 3, 0, 1, NaN));
    assertThat(amounts(settings().boundary(mask, Cover.TOUCHED), prey).toArray())
        .containsExactly(NaN, 2, NaN);
  }

  @Test
  void aLargeRasterIsCroppedToItsBoundaryOnItsOwnCells() {
    InputFile prey =
        maps.write("prey.asc", raster(UTM, 10, IntStream.range(0, 100).asDoubleStream().toArray()));
    InputFile park = maps.write("park.geojson", UTM, box(320, 510, 480, 590));
    assertThat(amounts(settings().boundary(park, Cover.TOUCHED), prey).toArray())
        .containsExactly(53, 54);
  }

  @Test
  void theShareOfABoundaryOffTheMapIsNoted() {
    InputFile prey = maps.write("prey.asc", raster(UTM, 1, 1));
    amounts(
        settings().boundary(maps.write("park.geojson", UTM, box(0, 0, 1000, 100)), Cover.CENTRE),
        prey);
    assertThat(notes()).contains("a further 0.09 km2 lie off the map");
  }

  @Test
  void layersThatDoNotOverlapAreRefusedWithBothPlaces() {
    InputFile prey =
        maps.write("prey.asc", Generators.uniform(new Grid(9, 9, WEST, NORTH, 1000, 1000, UTM), 1));
    for (double side : new double[] {0.01, 1}) {
      InputFile park =
          maps.write("park.geojson", Crs.WGS84, Polygons.rectangle(10, 50, 10 + side, 50 + side));
      assertRefused(
          () -> amounts(settings().boundary(park, Cover.TOUCHED), prey),
          "park.geojson",
          "does not overlap",
          "longitude 87 to",
          "longitude 10 to");
    }
  }

  @Test
  void tooManyCellsAreRefusedBeforeTheyAreMade() {
    InputFile prey = maps.write("prey.asc", raster(UTM, 1, 1));
    assertRefused(
        () -> amounts(settings().cellSizeM(1e-4), prey), "landscape.cell_size_m", "over the limit");
  }

  @Test
  void aBowTieIsRepairedWithANoteAndALineIsRefused() {
    Geometry bowTie = shape("POLYGON((5e5 3e6, 502000 3002000, 502000 3e6, 5e5 3002000, 5e5 3e6))");
    InputFile ranges = maps.write("ranges.geojson", UTM, feature(bowTie, "name", "F1"));
    assertThat(settings().open(ranges).region(ranges).area()).isEqualTo(2e6);
    assertThat(notes()).contains("Repaired feature 1 (\"F1\") of ranges.geojson", "x 501000");

    InputFile flat =
        maps.write(
            "flat.geojson",
            UTM,
            feature(shape("POLYGON((5e5 3e6, 501000 3e6, 502000 3e6, 5e5 3e6))"), "name", "F2"));
    assertRefused(() -> settings().open(flat).polygons(flat), "flat.geojson", "\"F2\"", "no area");
  }

  @Test
  void aLandscapeOfVectorsNeedsNoCells() {
    InputFile ranges =
        maps.write(
            "ranges.geojson",
            Crs.WGS84,
            Reprojection.between(UTM, Crs.WGS84).apply(box(0, 0, 3000, 2000)));
    InputFile nests = maps.write("nests.geojson", UTM, shape("POINT(500100 2999900)"));
    LandscapeLoader loader = settings().open(ranges, nests);
    assertThat(loader.polygons(ranges).features().get(0).geometry().getArea())
        .isCloseTo(6e6, within(1.0));
    assertThat(loader.vectors(nests).extent().centre()).isEqualTo(new Coordinate(500100, 2999900));
    assertRefused(() -> loader.region(nests), "nests.geojson", "feature 1 is a Point");
  }

  @Test
  void aLaterLayerFitsAnExistingGrid() {
    LandscapeLoader loader = LandscapeLoader.onto(raster(UTM, 3, 0, 0, 0).grid(), inputs);
    InputFile area =
        maps.write(
            "area.geojson",
            Crs.WGS84,
            Reprojection.between(UTM, Crs.WGS84).apply(box(120, 0, 300, 100)));
    assertThat(loader.cells(area, Cover.CENTRE).stream()).containsExactly(1, 2);
    assertThat(loader.amounts(maps.write("later.asc", raster(null, 2, 4, 5)), Per.CELL).toArray())
        .containsExactly(4, 5, NaN);
    assertThat(notes()).contains("from the landscape, whose coordinates overlap it");
    assertRefused(
        () -> LandscapeLoader.onto(Grid.of(40, 40, 250), inputs).region(area),
        "invented",
        "#crs=local");
  }

  @Test
  void aPolygonOfAClassWithNoDataHidesThoseBeforeIt() {
    InputFile cover =
        maps.write(
            "cover.geojson",
            UTM,
            feature(box(0, 0, 300, 100), "type", "forest"),
            feature(box(100, 0, 200, 100), "type", "lake"),
            feature(box(200, 0, 300, 100), "type", ""));
    InputFile table = maps.text("prey.csv", "type,prey\nforest,4\nlake,NA\n");
    assertThat(settings().cellSizeM(100).open(cover).amounts(cover, table, Per.CELL).toArray())
        .containsExactly(4, NaN, 4);
    assertThat(notes()).contains("overlap in 1 cell", "that have no type are left out");
  }

  @Test
  void aBoundarysPolygonsThatLieWhollyOffTheMapAreNoted() {
    InputFile prey = maps.write("prey.asc", raster(UTM, 2, 1, 2));
    InputFile parks =
        maps.write(
            "parks.geojson",
            UTM,
            Feature.of(box(0, 0, 200, 100)),
            Feature.of(box(5000, 0, 9000, 4000)));
    amounts(settings().boundary(parks, Cover.CENTRE), prey);
    assertThat(notes()).contains("Left out 1 of the features of parks.geojson", "off the map");
  }

  @Test
  void anAttributeDoesNotQuietlySeemToChooseFeatures() {
    LandscapeLoader loader = LandscapeLoader.onto(raster(UTM, 2, 0, 0).grid(), inputs);
    Feature[] zones = {
      feature(box(0, 0, 100, 100), "core", 1), feature(box(100, 0, 200, 100), "core", 0)
    };
    assertThat(
            loader.cells(maps.write("a.geojson#attribute=core", UTM, zones), Cover.CENTRE).stream())
        .containsExactly(0, 1);
    assertThat(loader.region(maps.write("b.geojson#attribute=core", UTM, zones)).area())
        .isEqualTo(2e4);
    assertThat(notes()).contains("Every feature of a.geojson", "Every feature of b.geojson");
  }
}
