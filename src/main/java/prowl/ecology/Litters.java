package prowl.ecology;

import ec.util.MersenneTwisterFast;
import java.util.List;
import prowl.support.BadInput;
import prowl.support.Numbers;

/** Draws the size of a litter. */
public final class Litters {
  /** Published shares are rounded, so that three thirds may come to 0.99. */
  private static final double ROUNDING = 0.0101;

  private Litters() {}

  /**
   * Refuses chances that do not add up to 1. Call it in the constructor of the parameter record.
   *
   * @param key the parameter's name, for the message
   */
  public static void checkProbabilities(String key, List<Double> probabilities) {
    double sum = sum(probabilities);
    BadInput.unless(
        Math.abs(sum - 1) <= ROUNDING,
        key
            + " adds up to "
            + Numbers.rounded(sum, 4)
            + ". Give the chances of a litter of 1, 2, 3 and so on, which add up to 1");
  }

  /** A size from 1 up. The first probability is that of a litter of one. */
  public static int fromProbabilities(List<Double> probabilities, MersenneTwisterFast random) {
    double left = random.nextDouble() * sum(probabilities);
    int size = 1;
    while (size < probabilities.size() && left >= probabilities.get(size - 1)) {
      left -= probabilities.get(size - 1);
      size++;
    }
    return size;
  }

  /** Any size from {@code least} to {@code most}, both included, with equal chances. */
  public static int between(int least, int most, MersenneTwisterFast random) {
    return least + random.nextInt(most - least + 1);
  }

  private static double sum(List<Double> probabilities) {
    double sum = 0;
    for (double probability : probabilities) {
      sum += probability;
    }
    return sum;
  }
}
