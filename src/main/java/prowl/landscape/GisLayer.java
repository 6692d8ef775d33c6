package prowl.landscape;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** What a GIS file holds, in the file's own coordinates. Immutable. */
public sealed interface GisLayer extends Serializable permits Raster, VectorLayer {
  /** The layer's coordinate system, or null if it names none. */
  @Nullable Crs crs();

  /** The outer edges of the cells, or the bounds of the features. */
  Envelope extent();

  /** The same coordinates, declared to be in {@code crs}. Nothing is reprojected. */
  GisLayer withCrs(@Nullable Crs crs);
}
