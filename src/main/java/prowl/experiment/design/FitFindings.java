package prowl.experiment.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import prowl.engine.Setup;
import prowl.engine.WeightedRows;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.figure.Series;
import prowl.parameters.Distribution;
import prowl.parameters.InlineTable;
import prowl.statistics.Bounded;
import prowl.statistics.Tally;
import prowl.statistics.WeightedSample;
import prowl.support.Wording;

/** What a {@link Fit} found: {@code posterior.csv}, and each key's prior against its posterior. */
final class FitFindings {
  static final String SECTION = "The fit";

  private static final String FILE = "posterior.csv";
  private static final int FEW_SAMPLES = 50;
  private static final int PRIOR_POINTS = 25 * Bins.MOST;

  // A key's place in its prior is uniform from 0 to 1, with an SD of 0.289.
  private static final double UNCHANGED_SD = 0.24;
  private static final double UNCHANGED_SHIFT = 0.12;
  private static final double EDGE = 0.04;

  private final Fit fit;
  private final Map<String, InlineTable> found;
  private final Setup<?> setup;
  private final Findings findings;
  private final InlineTable posterior;
  private final double[] weights;

  FitFindings(Fit fit, Map<String, InlineTable> found, Setup<?> setup, Findings findings) {
    this.fit = fit;
    this.found = found;
    this.setup = setup;
    this.findings = findings;
    posterior = table(Fit.POSTERIOR);
    weights = posterior.numbers(WeightedRows.WEIGHT);
  }

  private InlineTable table(String name) {
    return found.getOrDefault(name, InlineTable.EMPTY);
  }

  void add() {
    findings.beginSheet(FILE, posterior.names());
    IntStream.range(0, posterior.rows()).forEach(i -> findings.addRow(FILE, posterior.row(i)));
    long effective = Math.round(new WeightedSample(weights, weights).effectiveSize());
    long runs = (long) Arrays.stream(table(Fit.EFFORT).numbers("runs")).sum();
    findings.headline(
        "The model was fitted to "
            + Wording.count(fit.observations().counts().size(), "count")
            + " in "
            + runs
            + " trial runs, with an effective sample size of "
            + effective
            + ". The forecast's runs come from the posterior, and were picked to pass as near the latest counts as they could.");
    if (effective < FEW_SAMPLES) {
      findings.warn(
          "The effective sample size is only "
              + effective
              + ", so the posterior's intervals are rough. Raise design.samples to "
              + Fit.DEFAULT_SAMPLES
              + " or more.");
    }
    List<List<String>> rows = new ArrayList<>();
    fit.priors()
        .forEach(
            (key, prior) ->
                rows.add(
                    List.of(
                        key,
                        new Bounded(
                                number(prior.at(0.5)),
                                number(prior.at(0.05)),
                                number(prior.at(0.95)))
                            .text(),
                        new WeightedSample(posterior.numbers(key), weights).middle90().text(),
                        learnt(key, prior))));
    findings.add(
        SECTION,
        findings.byKey(
            "Prior and posterior",
            "Medians, with the middle 90%.",
            List.of("Prior", "Posterior", "The counts say"),
            rows));
    new FittedRuns(fit.observations().counts(), table(Fit.FREE_RUNS), table(Fit.FITTED_RUNS), setup)
        .add(findings);
    fit.priors().forEach((key, prior) -> findings.add(SECTION, histogram(key, prior)));
  }

  /**
   * How much the counts say of a key, with a warning if that is nothing, or is at odds with its
   * prior.
   */
  private String learnt(String key, Distribution prior) {
    WeightedSample places = new WeightedSample(table(Fit.SHARES).numbers(key), weights);
    double median = places.quantile(0.5);
    if (places.sd() > UNCHANGED_SD && Math.abs(places.meanOf(x -> x) - 0.5) < UNCHANGED_SHIFT) {
      findings.warn(
          "The counts say little or nothing about "
              + findings.labels().keyAndName(key)
              + ": its posterior is much like its prior. Do not report it as estimated. Add counts of another measure, or find it from other data.");
      return "little or nothing";
    } else if (Math.min(median, 1 - median) < EDGE) {
      findings.warn(
          "The posterior of "
              + findings.labels().keyAndName(key)
              + " lies at the "
              + (median < 0.5 ? "lower" : "upper")
              + " edge of its prior, "
              + prior.toToml()
              + ". If values beyond that are possible, widen it in [vary].");
    }
    return places.sd() < UNCHANGED_SD / 2 ? "much" : "something";
  }

  private static double number(Object value) {
    return ((Number) value).doubleValue();
  }

  private Chart histogram(String key, Distribution prior) {
    double[] values = posterior.numbers(key);
    double[] evenly =
        IntStream.range(0, PRIOR_POINTS)
            .mapToDouble(i -> number(prior.at((i + 0.5) / PRIOR_POINTS)))
            .toArray();
    Tally range = Tally.of(MathArrays.concatenate(values, evenly));
    Bins bins = Bins.over(range.min(), range.max(), prior.whole());
    double[] x = bins.middles();
    String label = findings.labels().key(key);
    return new Chart(
        "Prior and posterior of the " + Wording.inSentence(label),
        "The more the bars differ from the line, the more the counts say about this setting.",
        Axis.of(label, findings.labels().unit(key)),
        Axis.of("Probability", "share"),
        List.of(
            Series.of(
                "Posterior", Series.Kind.BARS, x, bins.shares(new WeightedSample(values, weights))),
            Series.of("Prior", Series.Kind.DASHED, x, bins.shares(WeightedSample.of(evenly)))));
  }
}
