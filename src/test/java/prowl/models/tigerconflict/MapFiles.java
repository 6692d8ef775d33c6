package prowl.models.tigerconflict;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes small GeoJSON layers in plain metres. */
final class MapFiles {
  private MapFiles() {}

  /** A feature from its properties, as JSON members, and its edges in kilometres. */
  static String box(String properties, double west, double south, double east, double north) {
    return polygon(properties, west, south, east, south, east, north, west, north, west, south);
  }

  static String polygon(String properties, double... km) {
    String ring =
        IntStream.range(0, km.length / 2)
            .mapToObj(i -> "[" + km[2 * i] * 1000 + "," + km[2 * i + 1] * 1000 + "]")
            .collect(Collectors.joining(","));
    return "{'type':'Feature','properties':{"
        + properties
        + "},'geometry':{'type':'Polygon','coordinates':[["
        + ring
        + "]]}}";
  }

  static Path write(Path file, String... features) throws IOException {
    String json = "{'type':'FeatureCollection','features':[" + String.join(",", features) + "]}";
    return Files.writeString(file, json.replace('\'', '"'));
  }
}
