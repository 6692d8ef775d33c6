package prowl.report.sections;

import prowl.experiment.Manifest;
import prowl.experiment.ResultFolder;
import prowl.experiment.design.Plan;
import prowl.report.render.ReportText;
import prowl.statistics.Tally;
import prowl.support.Wording;

/** The points of a design at which a measure's mean is least and most. */
final class Extremes {

  private final ResultFolder results;
  private final Manifest.Column measure;
  private final int points;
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

  private Extremes(ResultFolder results, Manifest.Column measure, int points) {
    this.points = points;
    this.results = results;
    this.measure = measure;
  }

  /** Of so many points, from the first. */
  static Extremes of(ResultFolder results, Manifest.Column measure, int first, int count) {
    Extremes extremes = new Extremes(results, measure, count);
    for (int i = first; i < first + count; i++) {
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

  /** Of one scenario's points or, if its name is empty, of all. */
  String sentence(String scenario) {
    String name = MeasureNames.of(results.plan()).subject(measure);
    String subject = scenario.isEmpty() ? Wording.capital(name) : "In “" + scenario + "”, " + name;
    if (means.count() == 0) {
      return subject + " has no value at any point.";
    } else if (differ()) {
      return (subject + " ranged from " + amount(means.min()) + where(least, scenario))
          + (" to " + amount(means.max()) + where(most, scenario) + ".");
    } else if (measure.name().equals("extinct") && means.max() == 0 && scenario.isEmpty()) {
      return ReportText.NONE_EXTINCT;
    }
    String everywhere = means.count() == points ? " at every point." : " wherever it had a value.";
    return subject + " was " + amount(means.max()) + everywhere;
  }

  private String amount(double value) {
    return measure.isZeroOrOne()
        ? ReportText.percent(value)
        : MeasureNames.amount(ReportText.number(value), measure);
  }

  private String where(End end, String scenario) {
    Plan plan = results.plan();
    if (end.ties > 0) {
      return " (in " + ReportText.count(end.ties + 1, "case") + ")";
    } else if (plan.kind() != Plan.Kind.GRID) {
      return "";
    }
    String within = scenario.isEmpty() ? results.point(end.point).scenario() : "";
    String values = new CaseNames(plan).values(end.point);
    return ReportText.bracketed(
        ((within.isEmpty() ? "" : "“" + within + "” ") + (values.isEmpty() ? "" : "at " + values))
            .strip());
  }
}
