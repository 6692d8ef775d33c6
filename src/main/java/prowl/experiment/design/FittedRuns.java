package prowl.experiment.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import prowl.engine.Measure;
import prowl.engine.Setup;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.figure.Series;
import prowl.figure.Table;
import prowl.parameters.InlineTable;
import prowl.statistics.Bounded;
import prowl.statistics.StudentT;
import prowl.statistics.WeightedSample;
import prowl.support.Numbers;
import prowl.support.Wording;

/** Sets runs from a posterior against the counts, and warns if the model cannot reach those. */
final class FittedRuns {
  private static final String FILE = "fitted.csv";
  private static final int MOST_CHARTS = 12;

  /** A larger share of runs that miss the latest counts brings a warning. */
  private static final double FAR_SHARE = 0.2;

  private final List<Observations.Count> counts;
  private final PredictiveCheck check;
  private final List<double[]> forecastRuns;
  private final Setup<?> setup;

  /**
   * Each table has a row for each run, and a column for each count. The free runs were not picked
   * to pass near any count, so they are the ones that test the model.
   */
  FittedRuns(
      List<Observations.Count> counts, InlineTable free, InlineTable forecast, Setup<?> setup) {
    this.counts = counts;
    this.setup = setup;
    check = new PredictiveCheck(counts, free);
    forecastRuns = forecast.names().stream().map(forecast::numbers).toList();
  }

  void add(Findings findings) {
    findings.beginSheet(
        FILE,
        List.of(
            "year",
            "measure",
            "zone",
            "value",
            "se",
            "fitted_median",
            "fitted_low",
            "fitted_high"));
    Map<String, List<Integer>> bySubject = new LinkedHashMap<>();
    List<List<String>> rows = new ArrayList<>();
    List<String> missed = new ArrayList<>();
    for (int i = 0; i < counts.size(); i++) {
      Observations.Count count = counts.get(i);
      Bounded fitted = fitted(i);
      findings.addRow(
          FILE,
          List.of(
              count.year(),
              count.measure(),
              count.zone(),
              count.value(),
              count.se(),
              fitted.value(),
              fitted.low(),
              fitted.high()));
      rows.add(
          List.of(
              Wording.capital(dated(count, findings)),
              Numbers.rounded(count.value(), 4),
              Numbers.rounded(count.se(), 3),
              fitted.text()));
      bySubject.computeIfAbsent(count.subject(), subject -> new ArrayList<>()).add(i);
      if (check.misses(i)) {
        missed.add(
            dated(count, findings)
                + " ("
                + Numbers.rounded(count.value(), 4)
                + ", against "
                + fitted.text()
                + " in fitted runs)");
      }
    }
    String cure =
        " The posterior and the forecast are not to be trusted. Widen the priors in [vary], fit another key, or check the counts and their standard errors.";
    if (!missed.isEmpty()) {
      findings.warn(
          "The model cannot reach "
              + missed.size()
              + " of "
              + Wording.count(counts.size(), "count")
              + ", such as the "
              + missed.get(0)
              + "."
              + cure);
    } else if (check.missesTheirShape()) {
      findings.warn(
          "The model cannot reach all the counts together: they rise and fall as no fitted run does."
              + cure);
    } else {
      warnOfFarRuns(findings);
    }

    findings.add(
        FitFindings.SECTION,
        new Table(
            "Fitted runs against the counts",
            "The median of the forecast's runs, with the middle 90% of them.",
            List.of("Count", "Value", "Standard error", "Fitted runs"),
            rows));
    bySubject.values().stream()
        .limit(MOST_CHARTS)
        .forEach(indices -> findings.add(FitFindings.SECTION, chart(indices, findings)));
  }

  /** With many counts or small errors, a replicate may find no seed that passes near them all. */
  private void warnOfFarRuns(Findings findings) {
    int all = forecastRuns.get(0).length;
    long far =
        IntStream.range(0, all)
            .mapToObj(run -> forecastRuns.stream().mapToDouble(values -> values[run]).toArray())
            .filter(values -> ForecastSeeds.isFar(values, counts))
            .count();
    if (far > FAR_SHARE * all) {
      findings.warn(
          ("About "
                  + Math.round(100.0 * far / all)
                  + "% of the forecast's runs miss the latest counts by over two standard errors, so its range and its risk may be too large.")
              + " For a closer forecast, start a run from the latest count, and name posterior.csv in [uncertain].");
    }
  }

  private Bounded fitted(int count) {
    return WeightedSample.of(forecastRuns.get(count)).middle90();
  }

  private Chart chart(List<Integer> indices, Findings findings) {
    Function<IntToDoubleFunction, double[]> each =
        part -> indices.stream().mapToDouble(part::applyAsDouble).toArray();
    double[] years = each.apply(i -> counts.get(i).year());
    List<Series> series = new ArrayList<>();
    series.add(
        Series.of(
                "Fitted runs",
                indices.size() > 1 ? Series.Kind.LINE : Series.Kind.POINTS,
                years,
                each.apply(i -> fitted(i).value()))
            .withInterval(each.apply(i -> fitted(i).low()), each.apply(i -> fitted(i).high())));
    series.add(
        Series.of("Counts", Series.Kind.POINTS, years, each.apply(i -> counts.get(i).value()))
            .withInterval(
                each.apply(i -> counts.get(i).value() < 0 ? end(i, -1) : Math.max(0, end(i, -1))),
                each.apply(i -> end(i, 1))));
    Observations.Count first = counts.get(indices.get(0));
    String unit =
        setup.measures().stream()
            .filter(m -> m.name().equals(first.measure()))
            .map(Measure::unit)
            .findFirst()
            .orElse("");
    return new Chart(
        "Fitted runs against the counted " + subject(first, findings),
        "The line is the median of the forecast's runs, and the band holds the middle 90% of them. Each count has its 95% interval.",
        Axis.of("Year", ""),
        Axis.of(Wording.capital(subject(first, findings)), unit),
        series);
  }

  /** What was counted, which may be a sum: "population less cubs in Bardiya". */
  private static String subject(Observations.Count count, Findings findings) {
    return Arrays.stream(count.measure().split(" ", -1))
            .map(
                term ->
                    switch (term) {
                      case "+" -> "plus";
                      case "-" -> "less";
                      default -> Wording.inSentence(findings.labels().measure(term));
                    })
            .collect(Collectors.joining(" "))
        + (count.zone().isEmpty() ? "" : " in " + count.zone());
  }

  private static String dated(Observations.Count count, Findings findings) {
    return subject(count, findings) + ", year " + Numbers.rounded(count.year(), 6);
  }

  private double end(int count, int side) {
    return counts.get(count).value() + side * StudentT.NORMAL_95 * counts.get(count).se();
  }
}
