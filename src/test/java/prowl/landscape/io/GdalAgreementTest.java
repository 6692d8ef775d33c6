package prowl.landscape.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static prowl.landscape.io.Fixtures.vector;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import prowl.landscape.Crs;
import prowl.landscape.Feature;
import prowl.landscape.Grid;
import prowl.landscape.Polygons;
import prowl.landscape.Raster;
import prowl.landscape.Reprojection;
import prowl.landscape.VectorLayer;
import prowl.support.Numbers;
import prowl.testing.Program;

/** GDAL places what Prowl writes where Prowl does. Skipped where GDAL is not installed. */
@Tag("slow")
class GdalAgreementTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:32645",
        "EPSG:4326",
        "EPSG:2229",
        "+proj=laea +lat_0=27 +lon_0=84 +datum=WGS84"
      })
  void gdalFindsACellAtItsLongitudeAndLatitude(String system) throws Exception {
    Crs crs = Crs.parse(system);
    Grid grid =
        crs.isGeographic()
            ? new Grid(20, 18, 84, 27.5, 0.0001, 0.0002, crs)
            : new Grid(20, 18, 230_000, 3_049_500, 30, 30, crs);
    int cell = grid.cell(5, 3);
    Coordinate centre = grid.centre(cell);
    Coordinate place = Reprojection.between(crs, Crs.WGS84).apply(centre.x, centre.y);
    for (String name : List.of("map.asc", "map.tif")) {
      GisFiles.write(Raster.of(grid, number -> number), folder.resolve(name));
      String x = Numbers.exact(place.x);
      String y = Numbers.exact(place.y);
      assertThat(gdal("gdallocationinfo", "-valonly", "-wgs84", name, x, y))
          .as(name)
          .isEqualTo("" + cell);
    }
    Feature point = Feature.of(Polygons.FACTORY.createPoint(centre));
    GisFiles.write(new VectorLayer(List.of(point), crs), folder.resolve("map.geojson"));
    gdal("ogr2ogr", "-t_srs", "EPSG:4326", "degrees.geojson", "map.geojson");
    assertThat(vector(folder.resolve("degrees.geojson")).extent().centre().distance(place))
        .isLessThan(2e-5);
  }

  private String gdal(String... command) throws IOException, InterruptedException {
    assumeTrue(Program.find(command[0]).isPresent(), "GDAL is not installed");
    return Program.of(folder, (Object[]) command).run().succeeded().printed().strip();
  }
}
