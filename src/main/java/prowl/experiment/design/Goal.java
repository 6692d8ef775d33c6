package prowl.experiment.design;

import prowl.engine.Labels;
import prowl.engine.Measure;
import prowl.parameters.Values;
import prowl.statistics.Interval;
import prowl.statistics.StudentT;
import prowl.statistics.Tally;
import prowl.support.BadInput;
import prowl.support.Numbers;

/** What a plan must achieve: the mean of a measure, at most or at least some limit. */
record Goal(Measure<?> measure, boolean atMost, double limit) {
  private static final double Z = StudentT.NORMAL_95;

  Goal {
    BadInput.unless(
        !measure.isZeroOrOne() || (limit > 0 && limit < 1),
        "the goal for "
            + measure.name()
            + " is a chance, so it must lie between 0 and 1: write 10% as 0.1. No number of runs can show that a chance is exactly 0 or 1.");
  }

  Interval interval(Tally runs) {
    return Measure.intervalOfMean(runs, measure.unit());
  }

  /** Whether the whole 95% interval is on the right side of the limit. */
  boolean isMetBy(Tally runs) {
    Interval interval = interval(runs);
    return atMost ? interval.high() <= limit : interval.low() >= limit;
  }

  /** How far a mean lies on the right side of the limit; negative on the wrong side. */
  double margin(Tally runs) {
    return runs.count() == 0
        ? Double.NEGATIVE_INFINITY
        : atMost ? limit - runs.mean() : runs.mean() - limit;
  }

  /**
   * By how many standard errors these runs beat the mean that a confirmation of so many fresh runs
   * needs, in order to pass.
   */
  double lead(Tally runs, int freshRuns) {
    double sd = measure.isZeroOrOne() ? Math.sqrt(limit * (1 - limit)) : runs.sd();
    if (!(sd > 0)) {
      return runs.count() > 1 && margin(runs) >= 0
          ? Double.POSITIVE_INFINITY
          : Double.NEGATIVE_INFINITY;
    }
    return (margin(runs) / sd - Z / Math.sqrt(freshRuns)) * Math.sqrt((double) runs.count());
  }

  /** Twice the runs that could just confirm a chance, if every one of them went well. */
  int fewestRuns() {
    double chance = atMost ? limit : 1 - limit;
    return measure.isZeroOrOne()
        ? (int) Math.min(1e8, Math.ceil(2 * Z * Z * (1 - chance) / chance))
        : 8;
  }

  /** Such as "a risk of extinction of at most 10%". */
  String text(Labels labels) {
    return "a "
        + MeanText.name(measure, labels)
        + " of "
        + (atMost ? "at most " : "at least ")
        + (measure.isZeroOrOne() ? Numbers.rounded(100 * limit, 6) + "%" : Numbers.exact(limit));
  }

  String toToml() {
    return "\n[goal]\nmeasure = "
        + Values.toml(measure.name())
        + (atMost ? "\nat_most = " : "\nat_least = ")
        + Values.toml(limit)
        + "\n";
  }
}
