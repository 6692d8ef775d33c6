package prowl.models.tigerconflict;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import prowl.landscape.Region;

/**
 * A part of a prey zone. A zone is one patch until a habitat event treats its parts differently.
 *
 * @param quality multiplies the zone's density here
 * @param cuts the areas that it is known to lie wholly in or wholly out of
 */
record Patch(Region region, double quality, List<Cut> cuts) implements Serializable {

  /** The side of an area that a patch is on. */
  record Cut(Region area, boolean inside) implements Serializable {
    boolean isBy(Region other) {
      return area.geometry().equalsExact(other.geometry());
    }
  }

  Patch(Region region, double quality) {
    this(region, quality, List.of());
  }

  /** Divides the patches along the edge of an area; null, which is everywhere, has none. */
  static List<Patch> split(List<Patch> patches, @Nullable Region area) {
    List<Patch> parts = new ArrayList<>();
    for (Patch patch : patches) {
      if (area == null || patch.wasCutBy(area)) {
        parts.add(patch);
      } else {
        patch.addPart(
            Shapes.common(patch.region.geometry(), area.geometry()), new Cut(area, true), parts);
        patch.addPart(
            Shapes.without(patch.region.geometry(), area.geometry()), new Cut(area, false), parts);
      }
    }
    return parts;
  }

  /** The patches, and whatever else the zone covers as one that holds no prey yet. */
  static List<Patch> extend(List<Patch> patches, Region zone) {

    Geometry held = Shapes.union(patches.stream().map(patch -> patch.region.geometry()).toList());
    List<Patch> all = new ArrayList<>(patches);
    new Patch(zone, 0).addPart(Shapes.without(zone.geometry(), held), new Cut(zone, true), all);
    return all;
  }

  /** Whether it is in an area by which it was {@link #split}. */
  boolean liesIn(@Nullable Region area) {
    return area == null || cuts.stream().anyMatch(cut -> cut.inside && cut.isBy(area));
  }

  boolean holds(Prey prey) {
    return region.contains(prey.x(), prey.y());
  }

  double areaKm2() {
    return Shapes.areaKm2(region.geometry());
  }

  Patch withQuality(double other) {
    return new Patch(region, other, cuts);
  }

  private boolean wasCutBy(Region area) {
    return cuts.stream().anyMatch(cut -> cut.isBy(area));
  }

  private void addPart(Geometry part, Cut cut, List<Patch> parts) {
    if (!part.isEmpty()) {
      parts.add(
          new Patch(
              Region.of(part), quality, Stream.concat(cuts.stream(), Stream.of(cut)).toList()));
    }
  }
}
