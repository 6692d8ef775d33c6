package prowl.engine;

import java.security.SecureRandom;
import prowl.support.BadInput;

/**
 * The seeds of replicates. MASON's generator keeps 32 bits of a seed and refuses 0, so a seed is a
 * 32-bit number other than 0.
 */
public final class Seeds {
  private static final int MASK = Integer.MAX_VALUE;

  private Seeds() {}

  /** Refuses a seed that MASON would cut short, and so confuse with another. */
  public static long checked(long seed) {
    BadInput.unless(
        seed != 0 && seed == (int) seed,
        "the seed "
            + seed
            + " cannot be used: MASON takes a whole number from -2147483648 to 2147483647, other"
            + " than 0");
    return seed;
  }

  /** A seed for a batch that was given none. */
  public static long pick() {
    return 1L + new SecureRandom().nextInt(999_999_999);
  }

  /**
   * The seed of a replicate, counted from 1. The first is {@code seed} itself. The others are
   * positive and differ from it and from each other, because they come from a permutation of the
   * 31-bit numbers that the seed selects.
   */
  public static long ofReplicate(long seed, int replicate) {
    if (replicate == 1) {
      return seed;
    }
    // Places 0 and 1 of the permutation are spare: they stand in for 0 and for the seed itself.
    int mixed = permute(seed, replicate);
    if (mixed != 0 && mixed != seed) {
      return mixed;
    }
    int first = permute(seed, 0);
    int second = permute(seed, 1);
    boolean firstUsable = first != 0 && first != seed;
    boolean secondUsable = second != 0 && second != seed;
    return firstUsable && (mixed == 0 || !secondUsable) ? first : second;
  }

  /** Each round adds, multiplies by an odd number and shifts, and each of these can be undone. */
  private static int permute(long seed, int place) {
    long key = seed;
    int x = place;
    for (int round = 0; round < 4; round++) {
      key = (key + 0x9E3779B97F4A7C15L) * 0xBF58476D1CE4E5B9L;
      key ^= key >>> 29;
      x = ((x + (int) (key >>> 33)) * 0x2C1B3C6D) & MASK;
      x ^= x >>> 15;
    }
    return x;
  }
}
