package prowl.landscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prowl.landscape.io.GisFiles;
import prowl.support.Bundled;
import prowl.support.InputFile;
import prowl.support.Inputs;
import prowl.testing.Prowl;

/** One park, saved and fitted in several ways, gives the tiger model the same results. */
class SameLandscapeTest {
  private static final InputFile PREY =
      InputFile.of(Bundled.path("gis-data/chitwan/prey-reconstructed.asc"));

  @TempDir Path folder;
  private final Raster prey = (Raster) GisFiles.read(PREY, new Inputs());

  @Test
  void anAsciiGridAndAGeoTiffGiveTheSameBytes() throws IOException {
    Maps maps = new Maps(folder);
    assertThat(run(maps.write("prey.tif", prey.map(kg -> (float) kg)), 1, 24))
        .isEqualTo(run(maps.write("prey.asc", prey), 1, 24));
  }

  @Test
  @Tag("slow")
  void otherCellsAndDegreesGiveTerritoriesWithinATenth() throws IOException {
    Reprojection toUtm = Reprojection.between(Crs.WGS84, prey.crs());
    Grid degrees = new Grid(500, 250, 83.8, 27.8, 0.002, 0.002, Crs.WGS84);
    Raster perKm2 =
        Raster.of(
            degrees,
            cell -> {
              var point = toUtm.apply(degrees.centre(cell).x, degrees.centre(cell).y);
              return prey.at(point.x, point.y) / prey.grid().cellAreaKm2();
            });
    InputFile inDegrees = new Maps(folder).write("degrees.tif", perKm2);

    double own = territoryKm2(PREY);
    assertThat(territoryKm2(PREY, "landscape.cell_size_m=125"))
        .isCloseTo(own, withinPercentage(10));
    assertThat(territoryKm2(PREY, "landscape.cell_size_m=500"))
        .isCloseTo(own, withinPercentage(10));
    assertThat(territoryKm2(inDegrees, "landscape.prey_unit=km2"))
        .isCloseTo(own, withinPercentage(10));
  }

  private double territoryKm2(InputFile map, String... settings) throws IOException {
    List<String> rows = run(map, 2, 320, settings).lines().toList();
    int column = List.of(rows.get(0).split(",")).indexOf("female_territory_km2");
    return rows.stream()
        .skip(1)
        .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[column]))
        .average()
        .orElseThrow();
  }

  private String run(InputFile map, int replicates, int months, String... settings)
      throws IOException {
    Path out = Files.createTempDirectory(folder, "run").resolve("results");
    List<Object> words =
        new ArrayList<>(
            List.of("run", "tiger-territory", "--seed", 1, "-n", replicates, "--out", out));
    words.addAll(
        List.of(
            "--set",
            "landscape.prey=" + map,
            "--set",
            "months=" + months,
            "--set",
            "burn_in_months=" + months / 2));
    for (String setting : settings) {
      words.addAll(List.of("--set", setting));
    }
    Prowl result = Prowl.run(words.toArray());
    assertThat(result.exit()).as(result.err()).isZero();
    return Files.readString(out.resolve("runs.csv"));
  }
}
