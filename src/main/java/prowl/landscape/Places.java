package prowl.landscape;

import org.locationtech.jts.geom.Envelope;
import prowl.support.Numbers;

/** Places as text, for messages. Rows, columns and features count from 1, as people count them. */
final class Places {
  private Places() {}

  static String point(double x, double y) {
    return "x " + number(x) + ", y " + number(y);
  }

  static String box(Envelope box) {
    return "x "
        + number(box.getMinX())
        + " to "
        + number(box.getMaxX())
        + ", y "
        + number(box.getMinY())
        + " to "
        + number(box.getMaxY());
  }

  static String cell(Grid grid, int cell) {
    int row = grid.row(cell);
    int column = grid.column(cell);
    return "row "
        + (row + 1)
        + ", column "
        + (column + 1)
        + " ("
        + point(grid.centreX(column), grid.centreY(row))
        + ")";
  }

  static String feature(int index) {
    return "feature " + (index + 1);
  }

  static String number(double value) {
    return Numbers.rounded(value, 7);
  }
}
