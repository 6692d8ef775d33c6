package prowl.report;

import prowl.experiment.Manifest;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Plan;
import prowl.statistics.Tally;

/** The points of a design at which a measure's mean is least and most. */
final class Extremes {
  private static final int MAX_KEYS_NAMED = 3;

  private final ResultFolder results;
  private final Manifest.Column measure;
  private final Tally means = new Tally();
  private final End least = new End();
  private final End most = new End();

  private static final class End {
    int point;
    long ties;

    void meet(int index, boolean beats, boolean equals) {
      if (beats) {
        point = index;
        ties = 0;
      } else if (equals) {
        ties++;
      }
    }
  }

  private Extremes(ResultFolder results, Manifest.Column measure) {
    this.results = results;
    this.measure = measure;
  }

  static Extremes of(ResultFolder results, Manifest.Column measure) {
    Extremes extremes = new Extremes(results, measure);
    for (int i = 0; i < results.plan().pointCount(); i++) {
      extremes.meet(i, mean(results, i, measure));
    }
    return extremes;
  }

  static double mean(ResultFolder results, int point, Manifest.Column measure) {
    return Tally.of(results.point(point).values(measure.name())).mean();
  }

  private void meet(int index, double mean) {
    if (!Double.isNaN(mean)) {
      boolean first = means.count() == 0;
      least.meet(index, first || mean < means.min(), mean == means.min());
      most.meet(index, first || mean > means.max(), mean == means.max());
      means.add(mean);
    }
  }

  boolean differ() {
    return means.min() < means.max();
  }

  String sentence() {
    String subject =
        measure.name().equals("extinct") ? "The risk of extinction" : Text.label(measure.name());
    if (means.count() == 0) {
      return subject + " has no value at any point.";
    } else if (!differ()) {
      boolean everywhere = means.count() == results.plan().pointCount();
      return measure.name().equals("extinct") && means.max() == 0
          ? "No run died out."
          : subject
              + " was "
              + amount(means.max())
              + (everywhere ? " at every point." : " wherever it had a value.");
    }
    return (subject + " ranged from " + amount(means.min()) + where(least))
        + (" to " + amount(means.max()) + where(most) + ".");
  }

  private String amount(double value) {
    return measure.isZeroOrOne()
        ? Text.percent(value)
        : Text.number(value) + (measure.unit().isEmpty() ? "" : " " + measure.unit());
  }

  private String where(End end) {
    Plan plan = results.plan();
    if (end.ties > 0) {
      return " (at " + Text.count(end.ties + 1, "point") + ")";
    }
    boolean nameable = plan.kind() == Plan.Kind.GRID && plan.variedKeys().size() <= MAX_KEYS_NAMED;
    return nameable ? Text.bracketed(Case.of(results, end.point).name()) : "";
  }
}
