package prowl.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import prowl.engine.Measure;
import prowl.engine.Results.Moment;
import prowl.engine.TimeChart;
import prowl.experiment.Manifest;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.figure.Chart.Guide;
import prowl.figure.Series;
import prowl.scenario.Event;

/** Measures through time, with their intervals, events and burn-in. */
final class TimeCharts {
  static final Axis TIME = Axis.of("Time", "years");
  private static final String BANDS = "Lines are means across runs, and bands their 95% intervals.";

  private TimeCharts() {}

  /** One of the model's charts, unless none of its measures ever has a value. */
  static Optional<Chart> of(Case one, TimeChart chart) {
    boolean many = one.point().finishedRuns() > 1;
    List<Series> lines = new ArrayList<>();
    for (String measure : chart.measures()) {
      List<Moment> moments = hasSeries(one, measure) ? one.point().trajectory(measure) : List.of();
      if (moments.stream().anyMatch(moment -> moment.runs() > 0)) {
        lines.add(line(Text.label(measure), moments, many));
        if (many && chart.measures().size() == 1) {
          lines.add(extreme(moments, Moment::min));
          lines.add(extreme(moments, Moment::max));
        }
      }
    }
    Axis y = Axis.of(chart.title().replaceAll(" \\(.*", ""), chart.unit());
    if (y.label().equalsIgnoreCase(y.unit())) {
      y = Axis.of("Number", y.unit());
    }
    return chart(chart.title(), many ? BANDS : "", y, lines, List.of(one));
  }

  /** One measure, with a line for each case that has it. */
  static Optional<Chart> overlay(String title, Manifest.Column measure, List<Case> cases) {
    List<Series> lines = new ArrayList<>();
    boolean bands = false;
    for (Case one : cases) {
      boolean many = one.point().finishedRuns() > 1;
      if (hasSeries(one, measure.name())) {
        lines.add(line(one.name(), one.point().trajectory(measure.name()), many));
        bands |= many;
      }
    }
    String caption = measure.help() + ". " + (bands ? BANDS : "Each line is one run.");
    return chart(title, caption, Text.axis(measure), lines, cases);
  }

  static Optional<Chart> chart(
      String title, String caption, Axis y, List<Series> lines, List<Case> cases) {
    double end = Double.NaN;
    for (Series line : lines) {
      double[] years = line.x();
      if (years.length > 0 && !(end > years[years.length - 1])) {
        end = years[years.length - 1];
      }
    }
    return Double.isNaN(end)
        ? Optional.empty()
        : Optional.of(new Chart(title, caption, TIME, y, lines, guides(cases, end)));
  }

  static Series line(String name, List<Moment> moments, boolean withBand) {
    Series line =
        Series.of(name, Series.Kind.LINE, each(moments, Moment::year), each(moments, Moment::mean));
    return withBand
        ? line.withInterval(each(moments, Moment::low), each(moments, Moment::high))
        : line;
  }

  private static Series extreme(List<Moment> moments, ToDoubleFunction<Moment> end) {
    String name = "Least and most of any run";
    return Series.of(name, Series.Kind.DASHED, each(moments, Moment::year), each(moments, end));
  }

  private static boolean hasSeries(Case one, String measure) {
    return one.measure(measure).filter(column -> column.kind() != Measure.Kind.RUN).isPresent();
  }

  private static double[] each(List<Moment> moments, ToDoubleFunction<Moment> part) {
    double[] values = new double[moments.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = part.applyAsDouble(moments.get(i));
    }
    return values;
  }

  /** One mark for each time at which something happens, naming all that does. */
  private static List<Guide> guides(List<Case> cases, double endYear) {
    Map<List<Double>, List<String>> labels = new LinkedHashMap<>();
    for (Case one : cases) {
      double burnIn = one.folder().manifest().burnInYears();
      if (burnIn > 0) {
        mark(labels, "burn-in", 0, Math.min(burnIn, endYear));
      }
      for (Event event : one.point().setup().events()) {
        if (event.startYear() <= endYear) {
          mark(labels, event.label(), event.startYear(), Math.min(event.endYear(), endYear));
        }
      }
    }
    List<Guide> guides = new ArrayList<>();
    labels.forEach(
        (span, names) ->
            guides.add(new Guide(String.join("; ", names), true, span.get(0), span.get(1))));
    return guides;
  }

  private static void mark(
      Map<List<Double>, List<String>> labels, String label, double from, double to) {
    List<String> names = labels.computeIfAbsent(List.of(from, to), span -> new ArrayList<>());
    if (!names.contains(label)) {
      names.add(label);
    }
  }
}
