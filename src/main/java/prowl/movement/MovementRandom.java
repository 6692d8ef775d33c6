package prowl.movement;

import java.io.Serializable;

/**
 * The random numbers of movement, apart from the model's own. It is SplitMix64 (Steele et al.
 * 2014), written here because a checkpoint cannot hold the JDK's.
 */
final class MovementRandom implements Serializable {
  private long state;

  MovementRandom(long seed) {
    state = seed;
    state = nextBits();
  }

  long nextBits() {
    state += 0x9E3779B97F4A7C15L;
    long bits = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }

  /** From 0 up to, but not including, 1. */
  double nextDouble() {
    return (nextBits() >>> 11) * 0x1p-53;
  }

  int nextInt(int bound) {
    return (int) (nextDouble() * bound);
  }

  /** A chance of 0 draws nothing, so a harmless road leaves a run as it was. */
  boolean happens(double chance) {
    return chance > 0 && nextDouble() < chance;
  }
}
