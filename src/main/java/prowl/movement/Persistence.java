package prowl.movement;

import java.io.Serializable;

/**
 * Directional persistence: the chance of each next direction, given the last one. Each turn of 45
 * degrees is {@code strength} times less likely, as in RangeShifter, and a diagonal is less likely
 * by its length, as in Circuitscape. The strength follows from a distance in km, so that walkers
 * spread as fast over cells of any size. Immutable.
 */
final class Persistence implements Serializable {
  private static final int COUNT = Directions.COUNT;
  private static final double GREATEST_STRENGTH = 1e6;
  private static final int SHARE_BITS = 28;

  private final double strength;

  // Tables for the alias method of sampling, a row of eight for each heading. A draw picks a place,
  // takes that direction if the rest of the draw is under its limit, and otherwise its alias.
  private final int[] limits = new int[COUNT * COUNT];
  private final int[] aliases = new int[COUNT * COUNT];

  Persistence(double strength) {
    this.strength = strength;
    for (int heading = 0; heading < COUNT; heading++) {
      tabulate(heading);
    }
  }

  /** For a walker that holds its direction for so many cells' widths. */
  static Persistence ofCells(double cells) {
    double low = 1;
    double high = GREATEST_STRENGTH;
    for (int halving = 0; halving < 50; halving++) {
      double middle = Math.sqrt(low * high);
      if (persistenceCells(middle) < cells) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new Persistence(low);
  }

  /** The L for which a long path of length x ends at a mean squared distance of 2 L x. */
  private static double persistenceCells(double strength) {
    double total = 0;
    double length = 0;
    double squared = 0;
    double cosine = 0;
    for (int heading = 0; heading < COUNT; heading++) {
      for (int next = 0; next < COUNT; next++) {
        double often = weight(strength, heading, next) / Directions.length(heading);
        total += often;
        length += often * Directions.length(next);
        squared += often * Directions.length(next) * Directions.length(next);
        cosine += often * StrictMath.cos((next - heading) * Math.PI / 4);
      }
    }
    return squared / (2 * length) + length / total * cosine / (total - cosine);
  }

  private static double weight(double strength, int heading, int next) {
    int eighths = Math.min((next - heading) & 7, (heading - next) & 7);
    return StrictMath.pow(strength, -eighths) / Directions.length(next);
  }

  double chance(int heading, int next) {
    double total = 0;
    for (int other = 0; other < COUNT; other++) {
      total += weight(strength, heading, other);
    }
    return weight(strength, heading, next) / total;
  }

  /** Draws the next direction from the lowest 31 of some random bits. */
  int next(int heading, int bits) {
    int direction = bits & 7;
    int place = heading * COUNT + direction;
    // All ones if under the limit. A mask is faster here than an "if", which the processor
    // would mispredict at every other step.
    int kept = (((bits >>> 3) & ((1 << SHARE_BITS) - 1)) - limits[place]) >> 31;
    return (direction & kept) | (aliases[place] & ~kept);
  }

  private void tabulate(int heading) {
    double[] left = new double[COUNT];
    for (int next = 0; next < COUNT; next++) {
      left[next] = COUNT * chance(heading, next);
    }
    for (int round = 0; round < COUNT; round++) {
      int least = Directions.NONE;
      int most = Directions.NONE;
      for (int next = 0; next < COUNT; next++) {
        if (!Double.isNaN(left[next])) {
          least = least < 0 || left[next] < left[least] ? next : least;
          most = most < 0 || left[next] > left[most] ? next : most;
        }
      }
      limits[heading * COUNT + least] = (int) Math.round(left[least] * (1 << SHARE_BITS));
      aliases[heading * COUNT + least] = most;
      left[most] -= 1 - left[least];
      left[least] = Double.NaN;
    }
  }
}
