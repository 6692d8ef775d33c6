package prowl.experiment.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import prowl.figure.Axis;
import prowl.figure.Chart;
import prowl.figure.Series;
import prowl.figure.Table;
import prowl.parameters.Values;
import prowl.statistics.Bootstrap;
import prowl.statistics.Bounded;
import prowl.statistics.Percentiles;
import prowl.support.Numbers;
import prowl.support.Wording;

/** The points that {@link Abc} accepted, as a table and a histogram of each factor. */
record Posterior(List<Factor> factors, List<List<Object>> points) {
  private static final int BINS = 20;

  void draw(Findings findings) {
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      rows.add(List.of(factors.get(i).name(), summary(factors.get(i), column(i))));
    }
    findings.add(
        new Table(
            findings.title("Posterior"),
            "The median of the " + points.size() + " accepted points, and the middle 95% of them.",
            List.of("Key", "Accepted values"),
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
      double[] x = values.stream().mapToDouble(value -> ((Number) value).doubleValue()).toArray();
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

  private static double share(List<Object> values, Object level) {
    return (double) Collections.frequency(values, level) / values.size();
  }

  private static Chart histogram(Factor factor, List<Object> values, Findings findings) {
    double[] x;
    double[] shares;
    Axis axis = factor.axis();
    double prior;
    String caption =
        "Bars far from the flat prior mean that the observations say much about this key.";
    if (factor.levels().isEmpty()) {
      double span = factor.max() - factor.min() + (factor.whole() ? 1 : 0);
      double width = factor.whole() ? Math.ceil(span / BINS) : span / BINS;
      double left = factor.min() - (factor.whole() ? 0.5 : 0);
      x = new double[factor.whole() ? (int) Math.ceil(span / width) : BINS];
      Arrays.setAll(x, bin -> left + (bin + 0.5) * width);
      prior = factor.whole() ? width / span : 1.0 / BINS;
      if (factor.whole() && span % width > 0) {
        caption +=
            " The last bar covers only " + Wording.count((long) (span % width), "value") + ".";
      }
      shares = new double[x.length];
      for (Object value : values) {
        int bin = (int) ((((Number) value).doubleValue() - left) / width);
        shares[Math.min(bin, x.length - 1)] += 1.0 / values.size();
      }
    } else {
      x = IntStream.range(0, factor.levels().size()).asDoubleStream().toArray();
      shares = factor.levels().stream().mapToDouble(level -> share(values, level)).toArray();
      prior = 1.0 / x.length;
      axis = Axis.categories(factor.name(), factor.levels().stream().map(Values::text).toList());
    }
    return new Chart(
            findings.title("Posterior of " + factor.name()),
            caption,
            axis,
            Axis.of("Accepted points", "share"),
            List.of(Series.of("Posterior", Series.Kind.BARS, x, shares)))
        .with(Chart.Guide.atY("Prior", prior));
  }
}
