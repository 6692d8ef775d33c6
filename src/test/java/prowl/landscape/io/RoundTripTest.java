package prowl.landscape.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static prowl.landscape.io.Fixtures.UTM;
import static prowl.landscape.io.Fixtures.raster;
import static prowl.landscape.io.Fixtures.vector;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import prowl.landscape.Crs;
import prowl.landscape.Feature;
import prowl.landscape.Grid;
import prowl.landscape.Polygons;
import prowl.landscape.Raster;
import prowl.landscape.VectorLayer;
import prowl.support.DecimalParser;

class RoundTripTest extends WithFolder {
  @Property(tries = 3000, seed = "1")
  void digitsGiveTheSameDoubleAsTheJdkFinds(@ForAll long seed) {
    Random random = new Random(seed);
    double near = Math.scalb(random.nextDouble() - 0.5, random.nextInt(400) - 200);
    BigDecimal halfway = new BigDecimal(near).add(new BigDecimal(Math.ulp(near) / 2));
    for (BigDecimal number : List.of(new BigDecimal(near), halfway)) {
      BigDecimal cut = number.round(new MathContext(1 + random.nextInt(25)));
      for (String text : List.of(cut.toString(), cut.toPlainString(), number.toString())) {
        assertThat(DecimalParser.parse(text)).as(text).isEqualTo(Double.parseDouble(text));
      }
    }
  }

  @Property(tries = 40, seed = "2")
  void rastersComeBackExactlyAndGiveTheSameBytesAgain(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Crs crs = Arrays.asList(UTM, Crs.WGS84, null).get(random.nextInt(3));
    double width = (1 + random.nextInt(999)) / 8.0;
    double height = random.nextBoolean() ? width : 2 * width;
    Grid grid =
        new Grid(
            1 + random.nextInt(30),
            1 + random.nextInt(30),
            random.nextInt() / 4.0,
            random.nextInt() / 4.0,
            width,
            height,
            crs);
    boolean single = random.nextBoolean();
    Raster raster = Raster.of(grid, cell -> cellValue(random, single));
    for (String name : List.of("map.asc", "map.tif")) {
      Path file = folder.resolve(name);
      GisFiles.write(raster, file);
      byte[] first = Files.readAllBytes(file);
      Raster read = raster(file);
      assertThat(read).isEqualTo(raster);
      GisFiles.write(read, file);
      assertThat(file).hasBinaryContent(first);
    }
  }

  @Property(tries = 25, seed = "3")
  void polygonsComeBackFromEveryFormat(@ForAll long seed) throws IOException, SQLException {
    Random random = new Random(seed);
    // Cells owned at random have holes, islands in holes, and rings that touch.
    Grid grid =
        new Grid(9, 9, random.nextGaussian() * 1e5, random.nextGaussian() * 1e6, 30, 30, UTM);
    int[] owners = random.ints(81, 0, 4).map(owner -> owner % 3).toArray();
    List<Feature> features =
        Polygons.trace(grid, cell -> owners[cell], 2).values().stream()
            .map(polygons -> feature(polygons, random))
            .toList();
    GisFiles.write(new VectorLayer(features, UTM), folder.resolve("map.geojson"));
    for (Path file :
        List.of(
            folder.resolve("map.geojson"),
            OtherWriters.shapefile(folder.resolve("map.shp"), features),
            OtherWriters.geoPackage(folder.resolve("map.gpkg"), features))) {
      assertThat(normal(vector(file).features())).as("%s", file).isEqualTo(normal(features));
    }
  }

  @Property(tries = 25, seed = "4")
  void pointsComeBackFromCsvAndGeoJson(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Feature> points =
        Stream.generate(() -> new Coordinate(random.nextGaussian() * 1e5, random.nextGaussian()))
            .limit(1 + random.nextInt(9))
            .map(at -> feature(Polygons.FACTORY.createPoint(at), random))
            .toList();
    VectorLayer layer = new VectorLayer(points, null);
    char delimiter = ",;\t".charAt(random.nextInt(3));
    assertThat(vector(OtherWriters.csv(folder.resolve("map.csv"), points, delimiter)))
        .isEqualTo(layer);
    GisFiles.write(layer, folder.resolve("map.geojson"));
    assertThat(vector(folder.resolve("map.geojson"))).isEqualTo(layer);
  }

  private static double cellValue(Random random, boolean single) {
    double value =
        switch (random.nextInt(5)) {
          case 0 -> NaN;
          case 1 -> -9999;
          case 2 -> random.nextLong() >> 20;
          default -> Math.scalb(random.nextGaussian(), random.nextInt(200) - 100);
        };
    return single ? (float) value : value;
  }

  private static Feature feature(Geometry geometry, Random random) {
    StringBuilder name = new StringBuilder("<");
    String letters = "ab é森\"',;\t\n\\";
    random.ints(8, 0, letters.length()).forEach(i -> name.append(letters.charAt(i)));
    Map<String, Object> attributes = new LinkedHashMap<>();
    attributes.put("name", name + ">");
    attributes.put("kg", random.nextGaussian() * 100);
    return new Feature(geometry, attributes);
  }

  /** With rings and parts in a standard order, and a single part not wrapped. */
  private static List<Feature> normal(List<Feature> features) {
    return features.stream()
        .map(
            each ->
                each.withGeometry(
                    each.geometry().getNumGeometries() == 1
                        ? each.geometry().getGeometryN(0).norm()
                        : each.geometry().norm()))
        .toList();
  }
}
