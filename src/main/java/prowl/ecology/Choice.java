package prowl.ecology;

import ec.util.MersenneTwisterFast;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Choices that favour no candidate for its place in a list. Each gives null if there is none. */
public final class Choice {
  /** Random tries before the wanted candidates are listed instead. */
  private static final int DARTS = 4;

  /** A long list gets more tries, so that it is gone through only when few are wanted. */
  private static final int CANDIDATES_PER_DART = 16;

  private Choice() {}

  /** Any one, with equal chances. */
  public static <T> @Nullable T any(List<T> candidates, MersenneTwisterFast random) {
    return candidates.isEmpty() ? null : candidates.get(random.nextInt(candidates.size()));
  }

  /** Any wanted one, with equal chances. It seldom has to ask about them all. */
  public static <T> @Nullable T any(
      List<T> candidates, Predicate<? super T> wanted, MersenneTwisterFast random) {
    int darts = Math.max(DARTS, candidates.size() / CANDIDATES_PER_DART);
    for (int dart = 0; dart < darts; dart++) {
      T candidate = any(candidates, random);
      if (candidate == null || wanted.test(candidate)) {
        return candidate;
      }
    }
    return any(candidates.stream().filter(wanted).toList(), random);
  }

  /** The one with the highest score. Ties fall at random, and a score of NaN rules one out. */
  public static <T> @Nullable T highest(
      Iterable<T> candidates, ToDoubleFunction<? super T> score, MersenneTwisterFast random) {
    T chosen = null;
    double best = Double.NEGATIVE_INFINITY;
    int ties = 0;
    for (T candidate : candidates) {
      double value = score.applyAsDouble(candidate);
      if (value > best) {
        best = value;
        ties = 0;
      }
      if (value == best && (++ties == 1 || random.nextInt(ties) == 0)) {
        chosen = candidate;
      }
    }
    return chosen;
  }

  /** The one with the lowest score. Ties fall at random, and a score of NaN rules one out. */
  public static <T> @Nullable T lowest(
      Iterable<T> candidates, ToDoubleFunction<? super T> score, MersenneTwisterFast random) {
    return highest(candidates, candidate -> -score.applyAsDouble(candidate), random);
  }
}
