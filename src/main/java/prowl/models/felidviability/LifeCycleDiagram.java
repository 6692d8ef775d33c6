package prowl.models.felidviability;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import prowl.figure.Layer;
import prowl.figure.Mark;
import prowl.figure.Scene;
import prowl.figure.Style;
import prowl.figure.Style.Symbol;
import prowl.landscape.Polygons;

/** The life cycle of Fig. 1: a circle for each age, filled with a dot for each of its females. */
final class LifeCycleDiagram {

  private static final double SPACING = 2.7;
  private static final int MOST_DOTS = 200;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private static final Style JUVENILE = Style.point("Juvenile", 0x56B4E9, Symbol.CIRCLE, 7);
  private static final Style TRANSIENT = Style.point("Transient", 0x009E73, Symbol.TRIANGLE, 8);
  private static final Style BREEDER = Style.point("Breeder", 0xD55E00, Symbol.DIAMOND, 8);
  private static final Style STERILE = Style.point("Sterile", 0x555555, Symbol.CROSS, 7);
  private static final Style SURVIVAL = Style.line("Survives a year", 0x777777, 2);
  private static final Style BIRTHS = Style.line("Daughters that reach one year", 0xCC79A7, 2.5);

  private LifeCycleDiagram() {}

  static Scene of(FelidViability world) {
    int ages = world.firstBreedingYears();
    long perDot = femalesPerDot(world);
    List<Mark> graph = arrows(ages);
    List<Mark> dots = new ArrayList<>();
    for (int age = 1; age <= ages; age++) {
      Females fertile = world.cohort(age, false);
      Style style =
          switch (fertile.stage()) {
            case JUVENILES -> JUVENILE;
            case TRANSIENTS -> TRANSIENT;
            case BREEDING_FEMALES -> BREEDER;
          };
      graph.add(
          new Mark(
              Polygons.FACTORY.createPoint(new Coordinate(x(age), 0)).buffer(1, 16),
              Style.area(style.label(), style.colour(), 0.12),
              fertile));
      int first = dots.size();
      addDots(dots, first, fertile, style, perDot);
      addDots(dots, first, world.cohort(age, true), STERILE, perDot);
    }
    List<Style> legend = List.of(JUVENILE, TRANSIENT, BREEDER, STERILE);
    return Scene.diagram(
        "The life cycle",
        "A circle for each year of age, with all breeders on the right. A dot is "
            + (perDot == 1 ? "one female." : "up to " + perDot + " females."),
        new Envelope(-1.4, x(ages) + 1.9, -1.4, 2.3),
        List.of(
            new Layer.Marks("life_cycle", List.of(SURVIVAL, BIRTHS), graph),
            new Layer.Marks("females", legend, dots)));
  }

  /** The least power of ten at which the fullest circle holds its dots. */
  private static long femalesPerDot(FelidViability world) {
    long perDot = 1;
    for (int age = 1; age <= world.firstBreedingYears(); age++) {
      long females = world.cohort(age, false).size() + world.cohort(age, true).size();
      while (females / perDot > MOST_DOTS) {
        perDot *= 10;
      }
    }
    return perDot;
  }

  /** Dots spiral out from the centre as a sunflower's seeds do, on from the circle's first. */
  private static void addDots(
      List<Mark> dots, int first, Females females, Style style, long perDot) {
    for (long left = females.size(); left > 0; left -= perDot) {
      int place = dots.size() - first;
      double radius = 0.92 * Math.sqrt((place + 0.5) / MOST_DOTS);
      dots.add(
          Mark.at(
              around(new Coordinate(x(females.ageYears()), 0), radius, place * GOLDEN_ANGLE),
              style,
              females));
    }
  }

  private static List<Mark> arrows(int ages) {
    List<Mark> marks = new ArrayList<>();
    for (int age = 1; age < ages; age++) {
      addArrow(marks, SURVIVAL, x(age) + 1.08, 0, x(age) + SPACING / 2, 0, x(age + 1) - 1.08, 0);
    }
    double last = x(ages);
    addArrow(marks, SURVIVAL, last + 0.98, 0.42, last + 2.3, 0, last + 0.98, -0.42);
    addArrow(
        marks,
        BIRTHS,
        last + (ages == 1 ? 0.4 : -0.3),
        1.05,
        last / 2,
        3,
        ages == 1 ? -0.4 : 0.3,
        1.05);
    return marks;
  }

  /** A curve from the first point, bent towards the second, with its head at the third. */
  private static void addArrow(List<Mark> marks, Style style, double... xy) {
    Coordinate[] curve = new Coordinate[33];
    for (int i = 0; i < curve.length; i++) {
      double t = i / (curve.length - 1.0);
      curve[i] =
          new Coordinate(
              (1 - t) * (1 - t) * xy[0] + 2 * t * (1 - t) * xy[2] + t * t * xy[4],
              (1 - t) * (1 - t) * xy[1] + 2 * t * (1 - t) * xy[3] + t * t * xy[5]);
    }
    double back = Math.atan2(xy[3] - xy[5], xy[2] - xy[4]);
    Coordinate tip = curve[curve.length - 1];
    Coordinate[] head = {around(tip, 0.18, back - 0.45), tip, around(tip, 0.18, back + 0.45)};
    marks.add(new Mark(Polygons.FACTORY.createLineString(curve), style));
    marks.add(new Mark(Polygons.FACTORY.createLineString(head), style));
  }

  private static Coordinate around(Coordinate centre, double radius, double angle) {
    return new Coordinate(centre.x + radius * Math.cos(angle), centre.y + radius * Math.sin(angle));
  }

  private static double x(int age) {
    return (age - 1) * SPACING;
  }
}
