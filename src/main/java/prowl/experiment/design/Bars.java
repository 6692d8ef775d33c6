package prowl.experiment.design;

import java.util.List;
import java.util.stream.IntStream;
import prowl.figure.Series;
import prowl.statistics.Bounded;

/** Values with their 95% intervals, as bars on a chart. */
final class Bars {
  private Bars() {}

  static Series series(String name, List<Bounded> bars) {
    return Series.of(
            name,
            Series.Kind.BARS,
            IntStream.range(0, bars.size()).asDoubleStream().toArray(),
            bars.stream().mapToDouble(Bounded::value).toArray())
        .withInterval(
            bars.stream().mapToDouble(Bounded::low).toArray(),
            bars.stream().mapToDouble(Bounded::high).toArray());
  }
}
