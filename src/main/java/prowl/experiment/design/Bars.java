package prowl.experiment.design;

import java.util.List;
import java.util.stream.IntStream;
import prowl.figure.Series;
import prowl.support.Numbers;

/** Values with their 95% intervals, as bars on a chart and as cells of a table. */
final class Bars {
  record Bar(double value, double low, double high) {
    String text() {
      String interval = " (" + Numbers.rounded(low, 3) + " to " + Numbers.rounded(high, 3) + ")";
      return Numbers.rounded(value, 3) + (Double.isNaN(low) ? "" : interval);
    }
  }

  private Bars() {}

  static Series series(String name, List<Bar> bars) {
    return Series.of(
            name,
            Series.Kind.BARS,
            IntStream.range(0, bars.size()).asDoubleStream().toArray(),
            bars.stream().mapToDouble(Bar::value).toArray())
        .withInterval(
            bars.stream().mapToDouble(Bar::low).toArray(),
            bars.stream().mapToDouble(Bar::high).toArray());
  }
}
