package prowl.models.tigerconflict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import prowl.engine.Results;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.figure.Figure;
import prowl.figure.Series;
import prowl.figure.Table;
import prowl.statistics.NearestNeighbours;
import prowl.statistics.Tally;
import prowl.support.Numbers;

/** The paper's Figs. 8 and 9 and Table 2, for whatever a batch varied. */
final class ConflictFigures {
  private static final int MOST_BARS = 12;
  private static final int MOST_LINES = 8;
  private static final int RUNS_LISTED = 5;
  private static final String GUARDING = "hunt.success_domestic";
  private static final String ONSET = "poison.onset_kill";

  private ConflictFigures() {}

  static List<Figure> of(Results results) {
    List<Results.Point> points = results.points();
    List<Figure> figures = new ArrayList<>(tradeOffs(points));
    if (points.size() > 1 && points.size() <= MOST_BARS) {
      figures.add(deaths(points));
    }
    if (!points.isEmpty() && points.size() <= MOST_BARS) {
      spacing(points).ifPresent(figures::add);
    }
    return figures;
  }

  private static Chart deaths(List<Results.Point> points) {
    List<String> keys = List.copyOf(points.get(0).varied().keySet());
    String units =
        keys.stream()
            .map(key -> points.get(0).setup().key(key).unit())
            .filter(unit -> !unit.isEmpty())
            .distinct()
            .collect(Collectors.joining(", "));
    double[] places = IntStream.range(0, points.size()).asDoubleStream().toArray();
    return new Chart(
        "Adult deaths" + likeness(keys),
        "Mean deaths in a run, with 95% intervals.",
        new Axis(
            keys.isEmpty()
                ? "Scenario"
                : keys.stream().map(points.get(0).setup()::label).collect(Collectors.joining(", ")),
            units,
            false,
            points.stream().map(ConflictFigures::label).toList()),
        Axis.of("Adults dead", "tigers"),
        List.of(
            means("All causes", Series.Kind.BARS, places, points, "adult_deaths"),
            means("Poisoned", Series.Kind.BARS, places, points, "adults_poisoned"),
            means("Starved", Series.Kind.BARS, places, points, "adults_starved")));
  }

  private static String likeness(List<String> keys) {
    return switch (keys.stream().sorted().collect(Collectors.joining(" "))) {
      case "prey.wild_density" -> " against wild prey (after Fig. 8A)";
      case "prey.domestic_density prey.wild_density" ->
          " against livestock and wild prey (after Fig. 8B)";
      case "poison.memory_days" -> " against how long villagers stay angry (after Fig. 9A)";
      case ONSET -> " against the kill at which poisoning starts (after Fig. 9B)";
      case GUARDING -> " against the guarding of livestock (after Fig. 9C)";
      default -> " by cause";
    };
  }

  /**
   * What tigers and villagers each lose, for each scenario that crosses guarding with tolerance.
   */
  private static List<Chart> tradeOffs(List<Results.Point> points) {
    Map<String, Map<Object, List<Results.Point>>> lines = new LinkedHashMap<>();
    for (Results.Point point : points) {
      if (!point.varied().keySet().equals(Set.of(GUARDING, ONSET))) {
        return List.of();
      }
      lines
          .computeIfAbsent(point.scenario(), scenario -> new LinkedHashMap<>())
          .computeIfAbsent(point.varied().get(ONSET), onset -> new ArrayList<>())
          .add(point);
    }
    return lines.entrySet().stream()
        .filter(scenario -> scenario.getValue().size() <= MOST_LINES)
        .map(scenario -> tradeOff(scenario.getKey(), scenario.getValue()))
        .toList();
  }

  private static Chart tradeOff(String scenario, Map<Object, List<Results.Point>> byOnset) {
    return new Chart(
        "Tigers lost against livestock lost" + (scenario.isEmpty() ? "" : ": " + scenario),
        "Each line joins the levels of guarding, and starts with the best guarded. Lower is better for tigers, and further left for villagers.",
        Axis.of("Livestock killed", "head"),
        Axis.of("Adults dead", "tigers"),
        byOnset.values().stream().map(ConflictFigures::line).toList());
  }

  private static Series line(List<Results.Point> points) {
    points.sort(
        Comparator.comparingDouble(
            p -> ((ConflictParameters) p.setup().parameters()).hunt().successDomestic()));
    double[] livestock =
        points.stream().mapToDouble(p -> p.tally("domestic_kills").mean()).toArray();
    String name = "Poisoning from kill " + points.get(0).varied().get(ONSET);
    return means(name, Series.Kind.LINE, livestock, points, "adult_deaths");
  }

  private static Series means(
      String name, Series.Kind kind, double[] x, List<Results.Point> points, String measure) {
    List<Tally> tallies = points.stream().map(point -> point.tally(measure)).toList();
    return Series.ofMeans(name, kind, x, tallies, Tally::intervalOfAmount);
  }

  private static Optional<Table> spacing(List<Results.Point> points) {
    List<List<String>> rows = new ArrayList<>();
    for (Results.Point point : points) {
      double[] kills = point.values("kills");
      double[] observed = point.values("kill_nn_km");
      double[] random = point.values("kill_nn_random_km");
      List<Tally> columns = Stream.generate(Tally::new).limit(6).toList();
      for (int run = 0; run < kills.length; run++) {
        if (Double.isNaN(observed[run])) {
          continue;
        }
        double areaKm2 = 4 * kills[run] * random[run] * random[run];
        NearestNeighbours spacing = new NearestNeighbours((int) kills[run], areaKm2, observed[run]);
        double[] cells = {
          kills[run],
          kills[run] / areaKm2,
          observed[run],
          random[run],
          spacing.dispersed(),
          spacing.ratio()
        };
        IntStream.range(0, cells.length).forEach(i -> columns.get(i).add(cells[i]));
        if (points.size() == 1 && rows.size() < RUNS_LISTED) {
          rows.add(row("Run " + (run + 1), cells));
        }
      }
      long runs = columns.get(0).count();
      if (runs > (points.size() == 1 ? 1 : 0)) {
        rows.add(
            row(
                points.size() == 1 ? "Mean of " + runs + " runs" : label(point),
                columns.stream().mapToDouble(Tally::mean).toArray()));
      }
    }
    Table table =
        new Table(
            "Spacing of the kills (after Table 2)",
            "Mean distance from a carcass to the nearest other, beside that of as many points at random and evenly spread over the study area."
                + " A ratio under 1 means clustered kills. Runs with under two kills are left out.",
            List.of(
                points.size() == 1 ? "Run" : "Mean of runs at",
                "Kills",
                "Kills per km²",
                "Observed (km)",
                "Random (km)",
                "Even (km)",
                "Observed ÷ random"),
            rows);
    return rows.isEmpty() ? Optional.empty() : Optional.of(table);
  }

  private static List<String> row(String label, double[] cells) {
    return Stream.concat(
            Stream.of(label), Arrays.stream(cells).mapToObj(cell -> Numbers.rounded(cell, 3)))
        .toList();
  }

  private static String label(Results.Point point) {
    return Stream.of(point.scenario(), levels(point))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(": "));
  }

  /** The values of the keys that the batch varies. */
  static String levels(Results.Point point) {
    return point.varied().values().stream()
        .map(
            value ->
                value instanceof Number number
                    ? Numbers.rounded(number.doubleValue(), 4)
                    : value.toString())
        .collect(Collectors.joining(", "));
  }
}
