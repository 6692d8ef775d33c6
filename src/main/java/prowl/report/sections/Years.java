package prowl.report.sections;

import java.util.List;
import java.util.Map;
import prowl.engine.Results.Moment;
import prowl.figure.Axis;
import prowl.scenario.Calendar;
import prowl.support.Numbers;

/**
 * How a page tells the time: in calendar years if {@code start_year} is set, and otherwise in years
 * from the start of the run.
 */
public record Years(Calendar calendar) {
  static final Years OF_RUN = new Years(Calendar.NONE);

  /** The keys by which a model may give the length of a run, and how many of each make a year. */
  private static final List<Map.Entry<String, Integer>> LENGTH_KEYS =
      List.of(
          Map.entry("years", 1),
          Map.entry("months", 12),
          Map.entry("weeks", 52),
          Map.entry("days", 365));

  public static Years of(Case one) {
    return new Years(one.point().calendar());
  }

  /** For one of several cases on a chart, which has calendar years only if they all do. */
  static Years among(Case one, List<Case> all) {
    return all.stream().allMatch(other -> of(other).isCalendar()) ? of(one) : OF_RUN;
  }

  /** The year of the run at which the runs end, or would have ended had any lasted. */
  public static double end(Case one) {
    List<Moment> moments = one.point().trajectory("population");
    double reached = moments.isEmpty() ? 0 : moments.get(moments.size() - 1).year();
    if (one.point().summary("extinct").min() == 0 || one.point().wasCutShort()) {
      return reached;
    }
    Map<String, Object> values = one.point().setup().values();
    for (Map.Entry<String, Integer> key : LENGTH_KEYS) {
      if (values.get(key.getKey()) instanceof Number length) {
        return Math.max(reached, length.doubleValue() / key.getValue());
      }
    }
    return reached;
  }

  double shown(double runYear) {
    return calendar.yearOf(runYear);
  }

  boolean isCalendar() {
    return calendar.isSet();
  }

  /** Such as "2050", or "year 25". */
  public String name(double runYear) {
    double year = shown(runYear);
    String text = year < 1 ? Numbers.rounded(year, 2) : Numbers.exact(Math.round(10 * year) / 10.0);
    return isCalendar() ? text : "year " + text;
  }

  Axis axis() {
    return isCalendar() ? Axis.of("Year", "") : Axis.of("Time", "years");
  }
}
