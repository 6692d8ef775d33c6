package prowl.landscape;

import java.util.List;
import java.util.Optional;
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

  /** The attribute that a user means by a name in any letter case, as the file spells it. */
  public Optional<String> attributeNamed(String typed) {
    List<String> names = attributeNames();
    return names.contains(typed)
        ? Optional.of(typed)
        : names.stream().filter(typed::equalsIgnoreCase).findFirst();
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
