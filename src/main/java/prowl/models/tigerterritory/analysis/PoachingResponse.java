package prowl.models.tigerterritory.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import prowl.ecology.BranchingProcess;
import prowl.engine.Results;
import prowl.engine.Setup;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.figure.Figure;
import prowl.figure.Series;
import prowl.parameters.Values;
import prowl.scenario.Event;
import prowl.statistics.Interval;
import prowl.statistics.Tally;
import prowl.support.Numbers;

/**
 * Numbers and extinction against the yearly share removed, for a batch that varies that share.
 * There is a line for each choice of the other settings.
 */
final class PoachingResponse {
  private static final int MOST_LINES = 8;
  private static final int MOST_POINTS = 400;

  /** The tiger of Chapron et al. (2008): Carter's survival, and a litter every two years from 4. */
  private static final BranchingProcess TIGER = new BranchingProcess(0.6, 0.9, 0.7, 0.9, 0.75, 4);

  private final Map<String, SortedMap<Double, Results.Point>> lines = new LinkedHashMap<>();
  private boolean thresholdApplies = true;

  PoachingResponse(Results results) {
    if (results.points().size() > MOST_POINTS) {
      return;
    }
    for (String key : TigerAnalyses.variedKeys(results)) {
      if (lines.isEmpty() && key.startsWith("event.") && key.endsWith(".share")) {
        gather(key, results.points());
      }
    }
  }

  private void gather(String key, List<Results.Point> points) {
    Map<String, Object> tiger = Setup.of(points.get(0).setup().model()).values();
    for (Results.Point point : points) {
      int number = Integer.parseInt(point.setup().key(key).name().split("\\.", -1)[1]);
      Event event = point.setup().events().get(number - 1);
      if (event.kind() != Event.Kind.REMOVE || event.year() != null || event.share() == null) {
        lines.clear();
        return;
      }
      lines
          .computeIfAbsent(label(point, key), l -> new TreeMap<>())
          .put(100 * event.share(), point);
      thresholdApplies &=
          takesEveryStage(event)
              && isUnrelieved(event, point)
              && livesLike(tiger, point.setup().values());
    }
  }

  private static String label(Results.Point point, String shareKey) {
    List<String> parts = new ArrayList<>();
    if (!point.scenario().isEmpty()) {
      parts.add(point.scenario());
    }
    point.varied().entrySet().stream()
        .filter(setting -> !setting.getKey().equals(shareKey))
        .forEach(
            setting ->
                parts.add(
                    point.setup().label(setting.getKey())
                        + " = "
                        + Values.text(setting.getValue())));
    return parts.isEmpty() ? "Mean" : String.join(", ", parts);
  }

  /** The young die with their mothers, so taking the independent costs every stage the same. */
  private static boolean takesEveryStage(Event event) {
    Set<String> independent = Set.of("breeding_females", "breeding_males", "transients");
    return event.area().isNone() && Set.copyOf(event.classNames()).equals(independent);
  }

  /** The threshold says nothing of poaching that stops, or that releases or new rates offset. */
  private static boolean isUnrelieved(Event poaching, Results.Point point) {
    return poaching.toYear() == null
        && point.setup().events().stream()
            .noneMatch(
                event -> event.kind() == Event.Kind.RELEASE || event.kind() == Event.Kind.SET);
  }

  private static boolean livesLike(Map<String, Object> tiger, Map<String, Object> values) {
    return tiger.keySet().stream()
        .filter(key -> key.matches("(survival|ages|litter)\\..+"))
        .allMatch(key -> Objects.equals(tiger.get(key), values.get(key)));
  }

  /** The yearly loss from every stage at which the branching process stops growing. */
  static double thresholdShare() {
    return 1 - BranchingProcess.criticalSurvival(TIGER::scaledTo) / TIGER.breederSurvival();
  }

  List<Figure> figures() {
    if (lines.isEmpty()
        || lines.size() > MOST_LINES
        || lines.values().stream().anyMatch(line -> line.size() < 2)) {
      return List.of();
    }
    return List.of(
        chart("final_population", "Population at the end", "animals", Tally::intervalOfAmount),
        chart("extinct", "Extinct by the end", "share of runs", Tally::intervalOfShare));
  }

  private Figure chart(
      String measure, String what, String unit, Function<Tally, Interval> interval) {
    List<Series> series = new ArrayList<>();
    lines.forEach(
        (label, line) -> {
          List<Tally> tallies =
              line.values().stream().map(p -> Tally.of(p.values(measure))).toList();
          series.add(
              Series.of(
                      label,
                      Series.Kind.LINE,
                      line.keySet().stream().mapToDouble(share -> share).toArray(),
                      tallies.stream().mapToDouble(Tally::mean).toArray())
                  .withInterval(
                      tallies.stream().map(interval).mapToDouble(Interval::low).toArray(),
                      tallies.stream().map(interval).mapToDouble(Interval::high).toArray()));
        });
    String caption =
        "Means with 95% intervals."
            + (thresholdApplies
                ? " Beyond the upright line, the branching process of Chapron et al. (2008), which"
                    + " has no map and no crowding, says that tigers must die out."
                : "");
    Chart chart =
        new Chart(
            what + ", against removal",
            caption,
            Axis.of("Removed", "% a year"),
            Axis.of(what, unit),
            series);
    double percent = 100 * thresholdShare();
    String label = "Branching process: " + Numbers.rounded(percent, 2) + "%";
    return thresholdApplies ? chart.with(Chart.Guide.atX(label, percent)) : chart;
  }
}
