package prowl.models.tigerconflict;

import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import prowl.landscape.Region;

/** How the ranges lie in the area of a release, worked out once and not for each animal. */
final class ReleaseArea {
  private final Geometry area;
  private final BitSet inside = new BitSet();
  private final BitSet onEdge = new BitSet();

  ReleaseArea(Region region, List<HomeRange> ranges) {
    area = region.geometry();
    PreparedGeometry indexed = PreparedGeometryFactory.prepare(area);
    for (HomeRange range : ranges) {
      if (indexed.containsProperly(range.shape())) {
        inside.set(range.index());
      } else if (indexed.intersects(range.shape())) {
        onEdge.set(range.index(), !Shapes.common(range.shape(), area).isEmpty());
      }
    }
  }

  boolean reaches(HomeRange range) {
    return inside.get(range.index()) || onEdge.get(range.index());
  }

  /** The ground that the area shares with a range that it reaches. */
  Region partOf(HomeRange range) {
    return inside.get(range.index())
        ? range.region()
        : Region.of(Shapes.common(range.shape(), area));
  }
}
