package prowl.landscape;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Points, lines or polygons with their attributes, in the file's order.
 *
 * @param crs the coordinate system, or null if it is unknown
 */
public record VectorLayer(List<Feature> features, @Nullable Crs crs) implements GisLayer {
  public VectorLayer {
    features = List.copyOf(features);
  }

  /** Every attribute's name, in the order first met. */
  public List<String> attributeNames() {
    return features.stream().flatMap(f -> f.attributes().keySet().stream()).distinct().toList();
  }

  @Override
  public Envelope extent() {
    Envelope extent = new Envelope();
    features.forEach(feature -> extent.expandToInclude(feature.geometry().getEnvelopeInternal()));
    return extent;
  }

  @Override
  public VectorLayer withCrs(@Nullable Crs other) {
    return new VectorLayer(features, other);
  }
}
