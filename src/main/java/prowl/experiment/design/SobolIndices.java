package prowl.experiment.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import prowl.statistics.Bounded;
import prowl.statistics.Percentiles;

/**
 * First-order indices by Saltelli's estimator, on centred values, and total indices by Jansen's,
 * with percentile bootstrap intervals. They are NaN for a measure that does not vary.
 */
final class SobolIndices {
  private static final int RESAMPLES = 500;

  private final int factors;
  private final double[][] samples;
  private final List<Bounded> bars = new ArrayList<>();

  /** Takes the responses in the order of {@link Sobol}'s points. Incomplete samples are dropped. */
  SobolIndices(double[] responses, int factors) {
    this.factors = factors;
    int width = factors + 2;
    samples =
        IntStream.range(0, responses.length / width)
            .mapToObj(j -> Arrays.copyOfRange(responses, j * width, (j + 1) * width))
            .filter(sample -> Arrays.stream(sample).allMatch(Double::isFinite))
            .toArray(double[][]::new);
    double[] estimates = estimate(samples);
    RandomGenerator random = new MersenneTwister(1);
    double[][] resampled = new double[Double.isNaN(estimates[0]) ? 0 : RESAMPLES][];
    double[][] drawn = new double[samples.length][];
    for (int r = 0; r < resampled.length; r++) {
      Arrays.setAll(drawn, j -> samples[random.nextInt(samples.length)]);
      resampled[r] = estimate(drawn);
    }
    for (int i = 0; i < estimates.length; i++) {
      int index = i;
      double[] values =
          Arrays.stream(resampled)
              .mapToDouble(all -> all[index])
              .filter(Double::isFinite)
              .toArray();
      bars.add(Bounded.of(estimates[i], Percentiles.middle95(values)));
    }
  }

  /** Each factor's first-order index, and then each one's total. */
  private double[] estimate(double[][] from) {
    double[] indices = new double[2 * factors];
    double mean =
        Arrays.stream(from).mapToDouble(sample -> sample[0] + sample[1]).sum()
            / (2.0 * from.length);
    double variance = 0;
    boolean varies = false;
    for (double[] sample : from) {
      double a = sample[0] - mean;
      double b = sample[1] - mean;
      variance += (a * a + b * b) / 2;
      varies |= sample[0] != from[0][0] || sample[1] != from[0][0];
      for (int i = 0; i < factors; i++) {
        double change = sample[i + 2] - sample[0];
        indices[i] += b * change;
        indices[factors + i] += change * change / 2;
      }
    }
    for (int i = 0; i < indices.length; i++) {
      indices[i] = varies ? indices[i] / variance : Double.NaN;
    }
    return indices;
  }

  List<Bounded> firstOrder() {
    return bars.subList(0, factors);
  }

  List<Bounded> total() {
    return bars.subList(factors, 2 * factors);
  }

  int samples() {
    return samples.length;
  }
}
