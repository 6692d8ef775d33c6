package prowl.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import prowl.support.Internal;

/** Values with weights, such as one key's column of a posterior. NaN is left out. */
@Internal
public final class WeightedSample {
  /** Ten weights of 0.05 add up to a little under 0.5. */
  private static final double ROUNDING = 1e-12;

  private final double[] values;
  private final double[] weights;

  public WeightedSample(double[] values, double[] weights) {
    List<Integer> order =
        IntStream.range(0, values.length)
            .filter(i -> !Double.isNaN(values[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .toList();
    double total = order.stream().mapToDouble(i -> weights[i]).sum();
    this.values = order.stream().mapToDouble(i -> values[i]).toArray();
    this.weights = order.stream().mapToDouble(i -> weights[i] / total).toArray();
  }

  /** Values that all weigh the same. */
  public static WeightedSample of(double[] values) {
    return new WeightedSample(values, Arrays.stream(values).map(value -> 1).toArray());
  }

  /** The least value that has this share of the weight at or below it; NaN if there is none. */
  public double quantile(double share) {
    double below = 0;
    for (int i = 0; i < values.length; i++) {
      below += weights[i];
      if (below >= share - ROUNDING || i == values.length - 1) {
        return values[i];
      }
    }
    return Double.NaN;
  }

  /** The median, with the middle 90%. */
  public Bounded middle90() {
    return new Bounded(quantile(0.5), quantile(0.05), quantile(0.95));
  }

  public double meanOf(DoubleUnaryOperator function) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> weights[i] * function.applyAsDouble(values[i]))
        .sum();
  }

  public double sd() {
    double mean = meanOf(x -> x);
    return Math.sqrt(meanOf(x -> (x - mean) * (x - mean)));
  }

  /** How many equally weighted values would be as precise, by Kish's rule. */
  public double effectiveSize() {
    return 1 / Arrays.stream(weights).map(weight -> weight * weight).sum();
  }
}
