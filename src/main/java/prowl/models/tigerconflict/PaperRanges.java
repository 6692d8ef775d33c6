package prowl.models.tigerconflict;

import java.util.ArrayList;
import java.util.List;
import prowl.ecology.Sex;
import prowl.landscape.Polygons;

/** The paper's six home ranges. It gives their areas (2.3); the rectangles are Prowl's. */
final class PaperRanges {
  private static final double WIDTH_M = 14_587.5;
  private static final double HEIGHT_M = 8_000;

  private record Rectangle(String name, double west, double east, double south, double north) {}

  private static final List<Rectangle> RANGES =
      List.of(
          new Rectangle("M1", 0, 5_825, 0, HEIGHT_M),
          new Rectangle("M2", 5_825, WIDTH_M, 0, HEIGHT_M),
          new Rectangle("F1", 144, 5_681, 104, 4_096),
          new Rectangle("F2", 144, 5_681, 4_294, 7_906),
          new Rectangle("F3", 6_036, 14_376, 80, 3_221),
          new Rectangle("F4", 6_036, 14_376, 3_414, 7_887));

  private PaperRanges() {}

  /** Copies stand in rows, just far enough apart that each has a whole margin. */
  static List<HomeRange> of(int copies, double marginKm) {
    int columns = (int) Math.ceil(Math.sqrt(copies));
    double gap = Math.floor(2 * marginKm * Forest.M_PER_KM);
    List<HomeRange> ranges = new ArrayList<>();
    for (int copy = 0; copy < copies; copy++) {
      int row = copy / columns;
      double x = (copy % columns) * (WIDTH_M + gap);
      double y = row * (HEIGHT_M + gap);
      for (Rectangle range : RANGES) {
        ranges.add(
            HomeRange.of(
                ranges.size(),
                copies == 1 ? range.name : range.name + "." + (copy + 1),
                range.name.startsWith("M") ? Sex.MALE : Sex.FEMALE,
                Polygons.rectangle(
                    x + range.west, y + range.south, x + range.east, y + range.north)));
      }
    }
    return ranges;
  }
}
