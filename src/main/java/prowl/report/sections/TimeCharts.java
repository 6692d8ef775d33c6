package prowl.report.sections;

import static prowl.engine.Results.Moment.each;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import prowl.engine.Measure;
import prowl.engine.Results.Moment;
import prowl.engine.TimeChart;
import prowl.experiment.Manifest;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.figure.Chart.Guide;
import prowl.figure.Fan;
import prowl.figure.Figure;
import prowl.figure.Series;
import prowl.report.render.ReportText;
import prowl.scenario.Calendar;
import prowl.scenario.Event;
import prowl.statistics.Tally;
import prowl.support.Wording;

/** Measures through time, with the spread of their runs, events and burn-in. */
public final class TimeCharts {
  private static final String FANS =
      "The line is the mean of the runs. Half of the runs lie in the dark shading, and 9 in 10 in the light.";

  /** An event that repeats more often than this is marked as a span. */
  private static final int MOST_REPEATS_MARKED = 25;

  private static final int MOST_FUTURES = 6;
  private static final int FEWEST_YEARS = 10;

  private TimeCharts() {}

  /** The model's charts, but for those that have the title of a figure that is drawn already. */
  public static List<Chart> of(Case one, List<? extends Figure> drawn) {
    return one.folder().plan().base().charts().stream()
        .filter(chart -> drawn.stream().noneMatch(figure -> figure.title().equals(chart.title())))
        .flatMap(chart -> of(one, chart).stream())
        .toList();
  }

  /** One of the model's charts, unless none of its measures ever has a value. */
  private static Optional<Chart> of(Case one, TimeChart chart) {
    List<Series> lines = new ArrayList<>();
    for (String measure : chart.measures()) {
      List<Moment> moments = hasSeries(one, measure) ? one.point().trajectory(measure) : List.of();
      if (moments.stream().anyMatch(moment -> moment.runs() > 0)) {
        String name = one.names().label(one.measure(measure).orElseThrow());
        lines.add(line(name, one, measure, Years.of(one)));
      }
    }
    Axis y = Axis.of(chart.title().replaceAll(" \\(.*", ""), chart.unit());
    if (y.label().equalsIgnoreCase(y.unit())) {
      y = Axis.of("Number", y.unit());
    }
    return chart(chart.title(), caption(lines, List.of(one)), y, lines, List.of(one));
  }

  /** One measure, with a line for each case that has it. */
  public static Optional<Chart> overlay(
      Manifest.Column measure, String titleSuffix, List<Case> cases) {
    List<Series> lines = new ArrayList<>();
    for (Case one : cases) {
      if (hasSeries(one, measure.name()) && one.point().finishedRuns() > 0) {
        lines.add(line(one.name(), one, measure.name(), Years.among(one, cases)));
      }
    }
    MeasureNames names = cases.get(0).names();
    String caption = caption(lines, cases);
    String title = names.label(measure) + " through time" + titleSuffix;
    return chart(
        title,
        names.meaning(measure) + ". " + (caption.isEmpty() ? "Each line is one run." : caption),
        names.axis(measure),
        lines,
        cases);
  }

  /** The population of each case, for a brief; empty if there are too many to fit. */
  public static Optional<Chart> futures(List<Case> cases) {
    if (cases.isEmpty() || cases.size() > MOST_FUTURES) {
      return Optional.empty();
    }
    return overlay(cases.get(0).measure("population").orElseThrow(), "", cases)
        .map(
            c ->
                new Chart(
                    "The possible futures",
                    c.caption(),
                    c.x(),
                    c.y(),
                    c.series().stream().map(TimeCharts::yearly).toList(),
                    c.guides()));
  }

  /** A long line once a year, and at its end, so that seasons of births do not hide the trend. */
  private static Series yearly(Series line) {
    double[] years = line.x();
    int last = years.length - 1;
    int[] places =
        IntStream.rangeClosed(0, last)
            .filter(i -> i == last || Math.abs(Math.IEEEremainder(years[i] - years[0], 1)) < 1e-6)
            .toArray();
    return places.length > FEWEST_YEARS ? line.at(places) : line;
  }

  static String caption(List<Series> lines, List<Case> cases) {
    long runs = cases.stream().mapToLong(one -> one.point().finishedRuns()).max().orElse(0);
    long inFans =
        lines.stream().flatMap(line -> line.fan().stream()).mapToLong(Fan::runs).max().orElse(0);
    if (inFans == 0) {
      return runs > 1 ? "Lines are means of the runs, with 95% intervals." : "";
    }
    return FANS
        + (inFans < runs
            ? " The shading is of the first " + ReportText.count(inFans, "run") + "."
            : "");
  }

  static Optional<Chart> chart(
      String title, String caption, Axis y, List<Series> lines, List<Case> cases) {
    Tally ends = new Tally();
    for (Series line : lines) {
      double[] years = line.x();
      ends.add(years.length > 0 ? years[years.length - 1] : Double.NaN);
    }
    if (ends.count() == 0) {
      return Optional.empty();
    }
    String early = ends.min() < ends.max() ? " A line stops where its longest run does." : "";
    return Optional.of(
        new Chart(
            title,
            caption + early,
            Years.among(cases.get(0), cases).axis(),
            y,
            lines,
            guides(cases, ends.max())));
  }

  /** The mean with its interval. A fan shows the runs too, unless each of them is a yes or a no. */
  static Series line(String name, Case one, String measure, Years years) {
    List<Moment> moments = one.point().trajectory(measure);
    double[] x = each(moments, moment -> years.shown(moment.year()));
    Series line = Series.of(name, Series.Kind.LINE, x, each(moments, Moment::mean));
    if (one.point().finishedRuns() < 2) {
      return line;
    }
    line = line.withInterval(each(moments, Moment::low), each(moments, Moment::high));
    return one.measure(measure).orElseThrow().isZeroOrOne()
        ? line
        : line.withFan(one.point().fan(measure));
  }

  private static boolean hasSeries(Case one, String measure) {
    return one.measure(measure).filter(column -> column.kind() != Measure.Kind.RUN).isPresent();
  }

  /** One mark for each time at which something happens, naming all that does. */
  private static List<Guide> guides(List<Case> cases, double endYear) {
    Map<List<Double>, List<String>> labels = new LinkedHashMap<>();
    for (Case one : cases) {
      Years years = Years.among(one, cases);
      double burnIn = one.folder().manifest().burnInYears();
      if (burnIn > 0) {
        mark(labels, "burn-in", years.shown(0), Math.min(years.shown(burnIn), endYear));
      }
      Calendar own = one.point().calendar();
      for (Event event : one.point().setup().events()) {
        double to = Math.min(years.shown(own.endOf(event)), endYear);
        mark(
            labels,
            one.folder().plan().labels().event(event),
            event,
            years.shown(own.startOf(event)),
            to);
      }
    }
    List<Guide> guides = new ArrayList<>();
    labels.forEach(
        (span, names) -> {
          boolean twinned =
              Collections.frequency(labels.values(), names) > 1 && span.get(1) > span.get(0);
          String label =
              joined(names, cases.size() > 1)
                  + (twinned ? ", to year " + ReportText.number(span.get(1)) : "");
          guides.add(new Guide(label, true, span.get(0), span.get(1)));
        });
    return guides;
  }

  /** Labels that differ only in a number are one event's: "remove 5% or 15% of animals". */
  private static String joined(List<String> names, boolean ofSeveralCases) {
    long forms = names.stream().map(name -> name.replaceAll("[\\d.]+", "#")).distinct().count();
    return forms == 1 && ofSeveralCases ? Wording.either(names) : String.join("; ", names);
  }

  /** An event that repeats has a mark at each time, and its label at the first. */
  private static void mark(
      Map<List<Double>, List<String>> labels, String label, Event event, double from, double to) {
    double times = Math.ceil((to - from) / event.yearsBetween() - 1e-9);
    if (times < 1 || times > MOST_REPEATS_MARKED) {
      if (from <= to) {
        mark(labels, label, from, to);
      }
      return;
    }
    mark(labels, label, from, from);
    for (int i = 1; i < times; i++) {
      double year = from + i * event.yearsBetween();
      labels.putIfAbsent(List.of(year, year), new ArrayList<>());
    }
  }

  private static void mark(
      Map<List<Double>, List<String>> labels, String label, double from, double to) {
    List<String> names = labels.computeIfAbsent(List.of(from, to), span -> new ArrayList<>());
    if (!names.contains(label)) {
      names.add(label);
    }
  }
}
