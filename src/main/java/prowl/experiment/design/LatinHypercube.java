package prowl.experiment.design;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/** N points that put one value in each Nth of every factor's range. */
final class LatinHypercube implements Design {
  private final List<Factor> factors;
  private final double[][] shares;

  LatinHypercube(List<Factor> factors, int samples, RandomGenerator random) {
    this.factors = factors;
    shares = new double[factors.size()][samples];
    for (double[] ofFactor : shares) {
      int[] strata = MathArrays.natural(samples);
      MathArrays.shuffle(strata, random);
      for (int i = 0; i < samples; i++) {
        ofFactor[i] = (strata[i] + random.nextDouble()) / samples;
      }
    }
  }

  @Override
  public long size() {
    return shares[0].length;
  }

  @Override
  public List<Object> point(int index) {
    return IntStream.range(0, shares.length)
        .mapToObj(i -> factors.get(i).at(shares[i][index]))
        .toList();
  }

  @Override
  public int seedGroup(int index) {
    return index;
  }
}
