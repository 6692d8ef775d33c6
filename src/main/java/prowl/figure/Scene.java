package prowl.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import prowl.landscape.Crs;

/**
 * A picture of a run at one moment, as layers. The Console, the report and the files in {@code
 * maps/} are all drawn from it.
 *
 * @param caption says so if the map is reconstructed or synthetic
 * @param extent the ground shown, with x to the east and y to the north
 * @param isMap whether coordinates are metres on the ground. A diagram has no scale bar, and is not
 *     exported to {@code maps/}
 * @param crs null if the map lies nowhere on Earth
 * @param layers lowest first; the same names at every step of a run
 */
public record Scene(
    String title,
    String caption,
    Envelope extent,
    boolean isMap,
    @Nullable Crs crs,
    List<Layer> layers)
    implements Figure {
  public Scene {
    layers = List.copyOf(layers);
  }

  public static Scene map(
      String title, String caption, Envelope extent, @Nullable Crs crs, List<Layer> layers) {
    return new Scene(title, caption, extent, true, crs, layers);
  }

  public static Scene diagram(String title, String caption, Envelope extent, List<Layer> layers) {
    return new Scene(title, caption, extent, false, null, layers);
  }
}
