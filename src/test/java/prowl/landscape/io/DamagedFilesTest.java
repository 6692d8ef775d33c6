package prowl.landscape.io;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static prowl.landscape.io.Fixtures.BASE;
import static prowl.landscape.io.Fixtures.bytes;
import static prowl.landscape.io.Fixtures.input;
import static prowl.landscape.io.Fixtures.vector;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import prowl.landscape.VectorLayer;
import prowl.support.BadInput;
import prowl.support.Inputs;

/** Whatever happens to a file, a reader gives a map or a {@link BadInput} that names the file. */
class DamagedFilesTest extends WithFolder {
  /** The file to damage, and the name to read. */
  private final List<Map.Entry<Path, Path>> samples = new ArrayList<>();

  @Property(tries = 600, seed = "5", shrinking = ShrinkingMode.OFF)
  void cutAndCorruptedFilesGiveAResultOrAClearError(@ForAll long seed)
      throws IOException, SQLException {
    if (samples.isEmpty()) {
      makeSamples();
    }
    Random random = new Random(seed);
    Map.Entry<Path, Path> sample = samples.get(random.nextInt(samples.size()));
    byte[] sound = Files.readAllBytes(sample.getKey());
    Files.write(sample.getKey(), damage(sound.clone(), random));
    try {
      assertTimeoutPreemptively(
          Duration.ofMinutes(1), () -> read(sample.getValue()), sample::toString);
    } catch (BadInput refusal) {
      assertThat(refusal).hasMessageStartingWith(sample.getValue().toString());
      assertThat(refusal.getCause() instanceof OutOfMemoryError).as("%s", sample).isFalse();
    } finally {
      Files.write(sample.getKey(), sound);
    }
  }

  private static void read(Path file) {
    if (file.endsWith("classes.csv")) {
      ClassTable.read(input(file), new Inputs());
    } else {
      GisFiles.inspect(input(file), new Inputs());
    }
  }

  private static byte[] damage(byte[] bytes, Random random) {
    int kind = random.nextInt(5);
    if (kind == 0) {
      return Arrays.copyOf(bytes, random.nextInt(bytes.length));
    }
    byte[] telling = {0, 1, 2, -1, 127, -128, '9', '-', '"', ',', '[', '}', '\n', 'e', ' '};
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      // Headers decide the most, so they are hit more often.
      int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 300));
      int length = Math.min(kind == 1 ? 4 : 1, bytes.length - at);
      byte value = kind == 2 ? (byte) random.nextInt() : telling[random.nextInt(telling.length)];
      Arrays.fill(bytes, at, at + length, value);
    }
    return bytes;
  }

  private void makeSamples() throws IOException, SQLException {
    for (String name :
        "byte-strips int16-lzw-predictor2-big-endian uint16-packbits int32-zstd-tiles int64-bigtiff float64-sparse overviews scaled mask bands-by-plane own-projection"
            .split(" ", -1)) {
      add(Fixtures.copy(folder, name + ".tif"));
    }
    Path image = Fixtures.copy(folder, "no-place.tif");
    add(
        Files.writeString(folder.resolve("no-place.tfw"), "250\n0\n0\n-250\n230125\n3049375"),
        image);
    Path grid = folder.resolve("grid.asc");
    GisFiles.write(BASE, grid, "Synthetic");
    for (String name : List.of("grid.asc", "grid.prj", "grid.asc.aux.xml")) {
      add(folder.resolve(name), grid);
    }
    Map<String, byte[]> parts = new TreeMap<>();
    for (String name : List.of("zones.shp", "zones.shx", "zones.dbf", "zones.prj", "zones.cpg")) {
      add(Fixtures.copy(folder, name), folder.resolve("zones.shp"));
      parts.put(name, bytes(name));
    }
    add(Fixtures.zip(folder.resolve("zones.zip"), parts));
    VectorLayer zones = vector(folder.resolve("zones.shp"));
    GisFiles.write(zones, folder.resolve("zones.geojson"));
    add(folder.resolve("zones.geojson"));
    add(OtherWriters.geoPackage(folder.resolve("zones.gpkg"), zones.features()));
    add(
        Files.writeString(
            folder.resolve("points.csv"), "id,lon,lat,kg\n\"a,b\",84.5,27,3\nc,85,28,\n"));
    add(
        Files.writeString(
            folder.resolve("classes.csv"), "code;name;prey\n1;Forest;2,5\n2;Lake;NA\n"));
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("packed.asc.gz")))) {
      Files.copy(grid, out);
    }
    add(folder.resolve("packed.asc.gz"));
  }

  private void add(Path file) {
    add(file, file);
  }

  private void add(Path damaged, Path named) {
    samples.add(entry(damaged, named));
  }
}
