package prowl.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import prowl.engine.Labels;
import prowl.engine.Measure;
import prowl.engine.Measures;
import prowl.experiment.RealisedGrowth;
import prowl.experiment.StoredPoint;
import prowl.experiment.Summary;
import prowl.scenario.Calendar;
import prowl.support.Numbers;
import prowl.support.Wording;

/** The results of one choice of settings: a row a measure, and then the risk in words. */
final class PointOutput {

  private final StoredPoint point;
  private final Labels labels;
  private final PrintWriter out;
  private final long runs;

  PointOutput(StoredPoint point, Labels labels, PrintWriter out) {
    this.labels = labels;
    this.point = point;
    this.out = out;
    runs = point.finishedRuns();
  }

  void print() {
    Map<String, String> paper = point.paperValues();
    List<List<String>> rows = new ArrayList<>();
    for (Summary s : point.summaries()) {
      String name = s.measure().name();
      boolean idle =
          (Measures.isEventCount(name) && s.max() == 0) || !point.setup().isRelevant(name);
      if (paper.containsKey(name) || !(idle || Measures.isRisk(name))) {
        rows.add(
            List.of(
                name,
                mean(s),
                runs > 1 ? TerminalText.interval(s.low(), s.high()) : "",
                paper.getOrDefault(name, ""),
                s.measure().unit(),
                labels.measure(name),
                remark(s)));
      }
    }
    TerminalText.table(
        out,
        List.of(
            "measure", runs > 1 ? "mean" : "value", "95% interval", "paper", "unit", "meaning", ""),
        rows);
    if (point.summaries().stream().anyMatch(PointOutput::isMeanOverTime)) {
      out.println("  * A mean over the run's steps after any burn-in.");
    }
    out.println();
    if (runs > 1) {
      riskOfMany();
    } else {
      fateOfOne();
    }
  }

  /** Says why a value is missing, or that not every run has one. */
  private String remark(Summary s) {
    if (s.runs() == 0) {
      return "(" + s.measure().help() + ")";
    }
    return ((isMeanOverTime(s) ? "* " : "") + TerminalText.partly(s, point)).strip();
  }

  private static boolean isMeanOverTime(Summary s) {
    return s.measure().kind() == Measure.Kind.MEAN && s.runs() > 0;
  }

  private static String mean(Summary s) {
    return TerminalText.number(s.mean(), s.low(), s.high());
  }

  private void fateOfOne() {
    double extinct = point.summary("extinction_year").mean();
    double below = point.summary("below_threshold_year").mean();
    String fate = Double.isNaN(extinct) ? "lasted" : "died out at " + year(extinct);
    // The threshold applies only from the end of burn-in, which may come after the last death.
    String few =
        Double.isNaN(below) || below >= extinct
            ? ""
            : " It was " + under() + " at " + year(below) + ".";
    growth();
    out.println(
        "The population " + fate + "." + few + " Add -n 100 for means, intervals and risks.");
  }

  private void riskOfMany() {
    out.println("Extinct at the end: " + chance(point.summary("extinct")));
    Summary year = point.summary("extinction_year");
    if (year.runs() > 0) {
      double median = point.medianExtinctionYear();
      String when =
          point.calendar().isSet()
              ? "Mean time of extinction: " + year(year.mean())
              : "Time to extinction: " + mean(year) + " years" + interval(year);
      out.println(
          when
              + " in the runs that died out"
              + (Double.isNaN(median) ? "" : "; half of all by " + year(median)));
    }
    out.println(
        point.beganUnderThreshold()
            ? "Every run began " + under() + ", the value of risk.threshold."
            : "Ever " + under() + ": " + chance(point.summary("below_threshold")));
    growth();
  }

  private String year(double runYear) {
    Calendar calendar = point.calendar();
    return "year "
        + (calendar.isSet()
            ? Numbers.rounded(calendar.yearOf(runYear), 5)
            : TerminalText.number(runYear));
  }

  private void growth() {
    Summary growth = point.summary(RealisedGrowth.MEASURE);
    if (RealisedGrowth.misleads(RealisedGrowth.MEASURE, point)) {
      RealisedGrowth.trendSentence(point).lines().forEach(out::println);
    } else if (growth.runs() > 0) {
      String partly = TerminalText.partly(growth, point);
      out.println(
          ("Realised growth: a factor of " + mean(growth) + " a year" + interval(growth))
              + (partly.isEmpty() ? "" : ", " + partly));
    }
  }

  private String under() {
    return "under " + Wording.count(point.setup().recording().risk().threshold(), "animal");
  }

  private static String chance(Summary s) {
    return (Math.round(s.mean() * s.runs()) + " of " + s.runs() + " runs, a chance of ")
        + (mean(s) + interval(s));
  }

  private static String interval(Summary s) {
    String span = TerminalText.interval(s.low(), s.high());
    return span.isEmpty() ? "" : " (" + span + ")";
  }
}
