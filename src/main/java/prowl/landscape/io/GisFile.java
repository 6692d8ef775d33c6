package prowl.landscape.io;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import prowl.landscape.GisLayer;

/**
 * A layer, with what its file says about it.
 *
 * @param format the format's name, for people
 * @param geometryTypes the types among the features, as GDAL names them ({@code PolygonZ}), simple
 *     types first; empty for a raster
 * @param description the file's own words on what it holds, or empty
 */
public record GisFile(
    GisLayer layer, String format, List<String> geometryTypes, String description) {
  public GisFile {
    geometryTypes = List.copyOf(geometryTypes);
  }

  /** "Reconstructed" or "Synthetic", if the description or the file's name calls the map so. */
  public Optional<String> madeUp(String fileName) {
    String words = (description + " " + fileName).toLowerCase(Locale.ROOT);
    if (words.contains("reconstruct")) {
      return Optional.of("Reconstructed");
    }
    return words.contains("synthetic") ? Optional.of("Synthetic") : Optional.empty();
  }
}
