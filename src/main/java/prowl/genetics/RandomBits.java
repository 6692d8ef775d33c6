package prowl.genetics;

import java.io.Serializable;

/**
 * Tosses 64 coins at once, one for each locus in a word. It is Steele, Lea and Flood's SplitMix64,
 * which is several times quicker at this than MASON's generator and, unlike the JDK's, can be
 * saved.
 */
final class RandomBits implements Serializable {
  private static final long STEP = 0x9E3779B97F4A7C15L;

  private long state;

  RandomBits(long seed) {
    state = seed;
  }

  long nextWord() {
    state += STEP;
    return mixed(state);
  }

  private static long mixed(long counter) {
    long bits = (counter ^ (counter >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }

  /** At least 0, and under {@code bound}. */
  int nextInt(int bound) {
    return (int) (((nextWord() >>> Integer.SIZE) * bound) >>> Integer.SIZE);
  }

  /** At least 0, and under 1. */
  double nextDouble() {
    return (nextWord() >>> 11) * 0x1.0p-53;
  }
}
