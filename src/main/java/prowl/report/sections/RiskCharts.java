package prowl.report.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import prowl.experiment.Summary;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.figure.Series;
import prowl.report.render.ReportText;
import prowl.report.render.Section;
import prowl.support.Numbers;

/** The risks of extinction and of falling below the threshold, and the time to extinction. */
public final class RiskCharts {
  public static final List<String> MEASURES = List.of("extinct", "below_threshold");

  private static final int MAX_BINS = 40;
  private static final Axis RISK = Axis.of("Risk", "probability");
  private static final String CAPTION =
      "The share of runs at each time. Shading, or bars, give Wilson's 95% intervals.";

  private RiskCharts() {}

  /**
   * Adds nothing for a single run, which says nothing of risk.
   *
   * @param drawn the titles of the model's own figures, which take the place of any here
   */
  public static void add(Case one, List<String> drawn, Section section) {
    if (one.point().finishedRuns() < 2) {
      return;
    }
    List<Series> lines =
        List.of(
            line("Has been " + one.underThreshold(), one, "below_threshold", List.of(one)),
            line("Extinct", one, "extinct", List.of(one)));
    if (areFlat(lines)) {
      section.say(
          ("The risks of extinction and of falling " + one.underThreshold() + " stayed at ")
              + (ReportText.chance(one.point().summary("extinct")) + " at every recorded time."));
      return;
    }
    Stream.of(
            TimeCharts.chart("Risk through time", CAPTION, RISK, lines, List.of(one)),
            extinctionTimes(one))
        .flatMap(Optional::stream)
        .filter(chart -> !drawn.contains(chart.title()))
        .forEach(section::add);
  }

  /** A line for each case. A risk that no run of any case met has no chart. */
  public static List<Chart> overlays(String titleSuffix, List<Case> all) {
    List<Case> cases = all.stream().filter(one -> one.point().finishedRuns() > 1).toList();
    List<Chart> charts = new ArrayList<>();
    if (!cases.isEmpty()) {
      List<String> limits = cases.stream().map(Case::underThreshold).distinct().toList();
      String limit = limits.size() == 1 ? limits.get(0) : "under each one's own threshold";
      overlay("Risk of extinction through time" + titleSuffix, "extinct", cases)
          .ifPresent(charts::add);
      overlay("Risk of falling " + limit + titleSuffix, "below_threshold", cases)
          .ifPresent(charts::add);
    }
    return charts;
  }

  private static Optional<Chart> overlay(String title, String measure, List<Case> cases) {
    List<Series> lines = cases.stream().map(one -> line(one.name(), one, measure, cases)).toList();
    if (areFlat(lines)) {
      return Optional.empty();
    }

    return TimeCharts.chart(title, CAPTION, RISK, lines, cases);
  }

  private static boolean areFlat(List<Series> lines) {
    return lines.stream().flatMapToDouble(line -> Arrays.stream(line.y())).allMatch(y -> y == 0);
  }

  private static Series line(String name, Case one, String measure, List<Case> all) {
    return TimeCharts.line(name, one, measure, Years.among(one, all));
  }

  private static Optional<Chart> extinctionTimes(Case one) {
    Summary years = one.point().summary("extinction_year");
    if (years.runs() < 2) {
      return Optional.empty();
    }
    double bins = Math.min(MAX_BINS, Math.ceil(2 * Math.sqrt((double) years.runs())));
    double[] all = one.point().values("extinction_year");
    boolean whole = Arrays.stream(all).allMatch(year -> Double.isNaN(year) || year % 1 == 0);
    double least = (years.max() - years.min()) / bins;
    double width = Math.max(whole ? 1 : 0, least > 0 ? Numbers.roundLength(least) : 1);
    long first = bin(years.min(), width);
    double[] counts = new double[(int) (bin(years.max(), width) - first + 1)];
    for (double year : all) {
      if (!Double.isNaN(year)) {
        counts[(int) (bin(year, width) - first)]++;
      }
    }
    double[] middles = new double[counts.length];
    Arrays.setAll(middles, i -> Years.of(one).shown((first + i + 0.5) * width));
    String caption =
        ("The " + ReportText.count(years.runs(), "run") + " that died out, of ")
            + (ReportText.grouped(one.point().finishedRuns())
                + ". A bar covers "
                + ReportText.number(width))
            + (width == 1 ? " year" : " years")
            + ", up to and including its end.";
    Series bars = Series.of("Runs", Series.Kind.BARS, middles, counts);
    return Optional.of(
        new Chart(
                "Time to extinction",
                caption,
                Years.of(one).axis(),
                Axis.of("Died out", "runs"),
                List.of(bars))
            .with(Chart.Guide.atX("mean", Years.of(one).shown(years.mean()))));
  }

  private static long bin(double year, double width) {
    return (long) Math.ceil(year / width - 1e-9) - 1;
  }
}
