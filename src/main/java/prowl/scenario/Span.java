package prowl.scenario;

import java.io.Serializable;

/**
 * The steps before which an event acts, counted by the steps already done. An event in year 20 of a
 * monthly model acts when 240 steps are done, so that step 241 is the first to show it.
 *
 * @param end the first step past the span
 * @param once whether the event's size is given whole, and not by the year
 */
record Span(int first, int end, boolean once, int stepsPerYear) implements Serializable {
  static Span of(Event event, int stepsPerYear) {
    int first = step(event.startYear(), stepsPerYear);
    boolean once = event.endYear() == event.startYear();
    int end = once ? first + 1 : step(event.endYear(), stepsPerYear);
    if (once && event.kind() == Event.Kind.SET) {
      end = Integer.MAX_VALUE;
    } else if (once
        && (event.kind() == Event.Kind.CATASTROPHE || event.kind() == Event.Kind.VARIATION)) {
      end = step(event.startYear() + 1, stepsPerYear);
    }
    return new Span(first, end, once, stepsPerYear);
  }

  private static int step(double year, int stepsPerYear) {
    return (int) Math.min(Integer.MAX_VALUE - 1, Math.ceil(year * stepsPerYear - 1e-6));
  }

  boolean contains(int step) {
    return step >= first && step < end;
  }

  boolean beginsYear(int step) {
    return contains(step) && (step - first) % stepsPerYear == 0;
  }

  /** The part of a count that falls to this step, so that each whole year gets all of it. */
  int countAt(int step, int count) {
    return once ? count : (int) (countBy(step + 1, count) - countBy(step, count));
  }

  private long countBy(int step, int count) {
    return Math.round((double) count * (step - first) / stepsPerYear);
  }

  /** The chance at each step that adds up to a share in a year. */
  double chancePerStep(double yearlyShare) {
    return 1 - StrictMath.pow(1 - yearlyShare, 1.0 / stepsPerYear);
  }
}
