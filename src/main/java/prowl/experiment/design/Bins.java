package prowl.experiment.design;

import java.util.stream.IntStream;
import prowl.statistics.WeightedSample;

/** The bars of a posterior's histogram. Those of whole numbers each hold as many of them. */
record Bins(double left, double width, int count) {
  static final int MOST = 20;

  static Bins over(double min, double max, boolean whole) {
    double span = Math.max(max - min + (whole ? 1 : 0), 1e-12);
    double width = whole ? Math.ceil(span / MOST) : span / MOST;
    return new Bins(min - (whole ? 0.5 : 0), width, whole ? (int) Math.ceil(span / width) : MOST);
  }

  double[] middles() {
    return IntStream.range(0, count).mapToDouble(bin -> left + (bin + 0.5) * width).toArray();
  }

  /** The share of the sample's weight in each bar. */
  double[] shares(WeightedSample sample) {
    return IntStream.range(0, count)
        .mapToDouble(bin -> sample.meanOf(value -> binOf(value) == bin ? 1 : 0))
        .toArray();
  }

  private int binOf(double value) {
    return Math.min(count - 1, (int) ((value - left) / width));
  }
}
