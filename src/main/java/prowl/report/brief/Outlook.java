package prowl.report.brief;

import java.util.Arrays;
import prowl.experiment.Summary;
import prowl.report.render.ReportText;
import prowl.report.sections.Case;
import prowl.report.sections.Years;
import prowl.statistics.Bounded;
import prowl.statistics.Percentiles;
import prowl.statistics.Tally;

/** How the runs of one case end: the risk, and the median population with its range. */
final class Outlook {
  final Case of;

  /** In the order of the runs. */
  final double[] population;

  private final Tally tally;
  private String endYear = "";

  Outlook(Case of) {
    this.of = of;
    population = of.point().lastValues("population");
    tally = Tally.of(population);
  }

  int runs() {
    return population.length;
  }

  double risk() {
    return of.point().summary("extinct").mean();
  }

  double meanPopulation() {
    return tally.mean();
  }

  boolean alwaysDiedOut() {
    return runs() > 0 && tally.max() == 0;
  }

  /** The population's unit, such as "tigers". */
  String animals() {
    return of.measure("population").orElseThrow().unit();
  }

  /** Such as "2050", or "year 25". */
  String endYear() {
    if (endYear.isEmpty()) {
      endYear = Years.of(of).name(Years.end(of));
    }
    return endYear;
  }

  String medianExtinctionYear() {
    return Years.of(of).name(of.point().medianExtinctionYear());
  }

  /** Such as "12% (6% to 21%)", for {@code extinct} or {@code below_threshold}. */
  String risk(String measure) {
    Summary s = of.point().summary(measure);
    if (s.runs() < 2) {
      return s.runs() == 0 ? "–" : s.max() > 0 ? "it happened" : "it did not happen";
    }
    return Digits.percent(s.mean())
        + (" (" + Digits.percent(s.low()) + " to " + Digits.percent(s.high()) + ")");
  }

  /** Whether falling under the threshold is more than dying out, or than starting small. */
  boolean thresholdTells() {
    return !of.point().beganUnderThreshold() && !risk("below_threshold").equals(risk("extinct"));
  }

  String riskOfFallingLow() {
    return of.point().beganUnderThreshold() ? "began under it" : risk("below_threshold");
  }

  String median() {
    return rounded(percentile(50));
  }

  /** Such as "12 to 77"; empty if all the runs ended alike. */
  String range() {
    boolean all = runs() < Case.RUNS_FOR_PERCENTILES;
    String low = rounded(percentile(all ? 0 : 5));
    String high = rounded(percentile(all ? 100 : 95));
    return low.equals(high) ? "" : low + " to " + high;
  }

  /** The runs that the {@link #range} holds. */
  String rangeHolds() {
    return runs() < Case.RUNS_FOR_PERCENTILES ? everyRun() : "9 in 10 runs";
  }

  String everyRun() {
    return runs() == 2 ? "both runs" : "all " + ReportText.count(runs(), "run");
  }

  /** The mean of another measure, with its interval. */
  String mean(String measure) {
    Summary s = of.point().summary(measure);
    return s.measure().isZeroOrOne()
        ? risk(measure)
        : Digits.withInterval(new Bounded(s.mean(), s.low(), s.high()));
  }

  private double percentile(int percent) {
    double[] sorted = population.clone();
    Arrays.sort(sorted);
    return Percentiles.ofSorted(sorted, percent);
  }

  /**
   * Whole animals; or tens or hundreds, if the mean's standard error is over one and a half of
   * those.
   */
  private String rounded(double animals) {
    double whole = Math.floor(animals + 0.5); // A percentile may fall between two runs.
    return Digits.within(whole, runs() > 1 ? tally.standardError() : 0, 0);
  }
}
