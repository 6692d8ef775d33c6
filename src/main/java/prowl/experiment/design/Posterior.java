package prowl.experiment.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.figure.Series;
import prowl.parameters.Values;
import prowl.statistics.Bootstrap;
import prowl.statistics.Bounded;
import prowl.statistics.Percentiles;
import prowl.statistics.WeightedSample;
import prowl.support.Numbers;
import prowl.support.Wording;

/** The points that {@link Abc} accepted, as a table and a histogram of each factor. */
record Posterior(List<Factor> factors, List<List<Object>> points) {

  private static final int MOST_IN_HEADLINE = 6;

  void draw(Findings findings) {
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      rows.add(List.of(factors.get(i).name(), summary(factors.get(i), column(i))));
    }
    findings.headline(
        "The values that fit best, as medians with the middle 95%: "
            + rows.stream()
                .limit(MOST_IN_HEADLINE)
                .map(
                    row ->
                        Wording.inSentence(findings.labels().heading(row.get(0)))
                            + ", "
                            + row.get(1))
                .collect(Collectors.joining("; "))
            + (rows.size() > MOST_IN_HEADLINE ? ". The table has the others." : "."));
    findings.add(
        findings.byKey(
            findings.title("Posterior"),
            "The median of the " + points.size() + " accepted points, and the middle 95% of them.",
            List.of("Accepted values"),
            rows));
    for (int i = 0; i < factors.size(); i++) {
      findings.add(histogram(factors.get(i), column(i), findings));
    }
  }

  private List<Object> column(int factor) {
    return points.stream().map(point -> point.get(factor)).toList();
  }

  private static String summary(Factor factor, List<Object> values) {
    if (factor.isNumeric()) {
      double[] x = numbers(values);
      return Bounded.of(Bootstrap.median(x), Percentiles.middle95(x)).text();
    }
    return String.join(
        ", ",
        factor.levels().stream()
            .map(
                level ->
                    Values.text(level) + " " + Numbers.rounded(100 * share(values, level), 2) + "%")
            .toList());
  }

  private static double[] numbers(List<Object> values) {
    return values.stream().mapToDouble(value -> ((Number) value).doubleValue()).toArray();
  }

  private static double share(List<Object> values, Object level) {
    return (double) Collections.frequency(values, level) / values.size();
  }

  private static Chart histogram(Factor factor, List<Object> values, Findings findings) {
    double[] x;
    double[] shares;
    String label = findings.labels().key(factor.name());
    Axis axis = Axis.of(label, findings.labels().unit(factor.name()));
    double prior;
    String caption =
        "Bars far from the flat prior mean that the observations say much about this setting.";
    if (factor.levels().isEmpty()) {
      Bins bins = Bins.over(factor.min(), factor.max(), factor.whole());
      x = bins.middles();
      shares = bins.shares(WeightedSample.of(numbers(values)));
      double wholeValues = factor.max() - factor.min() + 1;
      prior = factor.whole() ? bins.width() / wholeValues : 1.0 / bins.count();
      long inLast = factor.whole() ? (long) (wholeValues % bins.width()) : 0;
      caption +=
          inLast > 0 ? " The last bar covers only " + Wording.count(inLast, "value") + "." : "";
    } else {
      x = IntStream.range(0, factor.levels().size()).asDoubleStream().toArray();
      shares = factor.levels().stream().mapToDouble(level -> share(values, level)).toArray();
      prior = 1.0 / x.length;
      axis =
          Axis.categories(label, factor.levels().stream().map(findings.labels()::value).toList());
    }
    return new Chart(
            findings.title("Posterior of the " + Wording.inSentence(label)),
            caption,
            axis,
            Axis.of("Accepted points", "share"),
            List.of(Series.of("Posterior", Series.Kind.BARS, x, shares)))
        .with(Chart.Guide.atY("Prior", prior));
  }
}
