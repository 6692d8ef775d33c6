package prowl.models.tigerconflict;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import prowl.ecology.Sex;
import prowl.landscape.Crs;
import prowl.landscape.Grid;
import prowl.landscape.Limits;
import prowl.landscape.Region;
import prowl.support.BadInput;

/**
 * The map, in metres. It never changes, and the runs of a batch share it.
 *
 * @param visits for each range, the females' ranges that its holder visits
 * @param caption says so if the map is made up
 */
record Forest(
    List<HomeRange> ranges,
    List<List<HomeRange>> visits,
    Region studyArea,
    Region wildZone,
    Region grazingZone,
    @Nullable Crs crs,
    String caption)
    implements Serializable {
  static final double M_PER_KM = 1000;

  /** For each male's range, the females' that have at least {@code minOverlap} of theirs in it. */
  static List<List<HomeRange>> visitsAmong(List<HomeRange> ranges, double minOverlap) {
    STRtree females = new STRtree();
    ranges.stream()
        .filter(range -> range.sex() == Sex.FEMALE)
        .forEach(range -> females.insert(range.region().extent(), range));
    List<List<HomeRange>> visits = new ArrayList<>();
    for (HomeRange range : ranges) {
      List<?> near = range.sex() == Sex.MALE ? females.query(range.region().extent()) : List.of();
      visits.add(
          near.stream()
              .map(HomeRange.class::cast)
              .filter(female -> overlaps(female, range, minOverlap))
              .sorted(Comparator.comparingInt(HomeRange::index))
              .toList());
    }
    return List.copyOf(visits);
  }

  private static boolean overlaps(HomeRange female, HomeRange male, double minOverlap) {
    double share = Shapes.common(female.shape(), male.shape()).getArea() / female.region().area();
    // The allowance lets a range that is wholly inside reach a share of 1.
    return share > 0 && share >= minOverlap - 1e-9;
  }

  /** Square cells that cover the study area, its edges included. */
  Grid grid(double cellSizeM) {
    Envelope extent = studyArea.extent();
    double west = (Math.ceil(extent.getMinX() / cellSizeM) - 1) * cellSizeM;
    double north = (Math.floor(extent.getMaxY() / cellSizeM) + 1) * cellSizeM;
    long columns = (long) ((extent.getMaxX() - west) / cellSizeM) + 1;
    long rows = (long) ((north - extent.getMinY()) / cellSizeM) + 1;
    try {
      Limits.checkCells(columns, rows);
    } catch (BadInput e) {
      throw e.at("landscape.cell_size_m");
    }
    return new Grid((int) columns, (int) rows, west, north, cellSizeM, cellSizeM, crs);
  }

  List<HomeRange> femalesOf(HomeRange male) {
    return visits.get(male.index());
  }

  /** Each male's first female, then each one's second, and so on; last, those with no male. */
  List<HomeRange> femalesInTurn() {
    Set<Integer> order = new LinkedHashSet<>();
    int most = visits.stream().mapToInt(List::size).max().orElse(0);
    for (int turn = 0; turn < most; turn++) {
      for (List<HomeRange> females : visits) {
        if (turn < females.size()) {
          order.add(females.get(turn).index());
        }
      }
    }
    ranges.stream()
        .filter(range -> range.sex() == Sex.FEMALE)
        .forEach(range -> order.add(range.index()));
    return order.stream().map(ranges::get).toList();
  }
}
