package prowl.statistics;

import ec.util.MersenneTwisterFast;
import org.apache.commons.math3.special.Gamma;

/**
 * Binomial and Poisson draws whose cost does not grow with the count, which may pass the range of
 * an {@code int}. A small mean is drawn by inversion, a larger by transformed rejection (Hörmann's
 * BTRS and PTRS), and a variance over ten thousand million by the normal limit.
 */
public final class Draws {
  private static final double SMALL_MEAN = 10;
  private static final double NORMAL_VARIANCE = 1e10;
  private static final double LOG_ROOT_TWO_PI = StrictMath.log(2 * Math.PI) / 2;

  private Draws() {}

  /** How many of so many trials succeed. */
  public static long binomial(MersenneTwisterFast random, long trials, double chance) {
    if (trials <= 0 || !(chance > 0)) {
      return 0;
    } else if (chance > 0.5) {
      return trials - binomial(random, trials, 1 - chance);
    } else if (trials <= 8) {
      int successes = 0;
      for (int i = 0; i < trials; i++) {
        successes += random.nextDouble() < chance ? 1 : 0;
      }
      return successes;
    }
    double mean = trials * chance;
    if (mean < SMALL_MEAN) {
      return binomialByInversion(random, trials, chance);
    }
    double variance = mean * (1 - chance);
    return variance > NORMAL_VARIANCE
        ? normal(random, mean, variance)
        : binomialByRejection(random, (double) trials, chance);
  }

  /** A Poisson number. */
  public static long poisson(MersenneTwisterFast random, double mean) {
    if (!(mean > 0)) {
      return 0;
    } else if (mean < SMALL_MEAN) {
      return poissonByInversion(random, mean);
    }
    return mean > NORMAL_VARIANCE ? normal(random, mean, mean) : poissonByRejection(random, mean);
  }

  private static long normal(MersenneTwisterFast random, double mean, double variance) {
    return Math.round(mean + Math.sqrt(variance) * random.nextGaussian());
  }

  private static long binomialByInversion(MersenneTwisterFast random, long trials, double chance) {
    double odds = chance / (1 - chance);
    double term = StrictMath.exp(trials * StrictMath.log1p(-chance));
    double left = random.nextDouble() - term;
    long k = 0;
    while (left > 0 && k < trials && term > 0) {
      term *= odds * (trials - k) / (k + 1);
      left -= term;
      k++;
    }
    return k;
  }

  private static long poissonByInversion(MersenneTwisterFast random, double mean) {
    double term = StrictMath.exp(-mean);
    double left = random.nextDouble() - term;
    long k = 0;
    while (left > 0 && term > 0) {
      k++;
      term *= mean / k;
      left -= term;
    }
    return k;
  }

  private static long binomialByRejection(MersenneTwisterFast random, double n, double p) {
    double sd = Math.sqrt(n * p * (1 - p));
    double b = 1.15 + 2.53 * sd;
    double a = -0.0873 + 0.0248 * b + 0.01 * p;
    while (true) {
      double u = random.nextDouble() - 0.5;
      double v = random.nextDouble();
      double edge = 0.5 - Math.abs(u);
      double k = Math.floor((2 * a / edge + b) * u + n * p + 0.5);
      if (k < 0 || k > n) {
        continue;
      }
      if (edge >= 0.07 && v <= 0.92 - 4.2 / b) {
        return (long) k;
      }
      double mode = Math.floor((n + 1) * p);
      double odds = p / (1 - p);
      double logRatioToMode =
          (mode + 0.5) * StrictMath.log((mode + 1) / (odds * (n - mode + 1)))
              + (n + 1) * StrictMath.log1p((k - mode) / (n - k + 1))
              + (k + 0.5) * StrictMath.log(odds * (n - k + 1) / (k + 1))
              + (stirlingError(mode + 1) + stirlingError(n - mode + 1))
              - (stirlingError(k + 1) + stirlingError(n - k + 1));
      if (StrictMath.log(v * (2.83 + 5.1 / b) * sd / (a / (edge * edge) + b)) <= logRatioToMode) {
        return (long) k;
      }
    }
  }

  private static long poissonByRejection(MersenneTwisterFast random, double mean) {
    double b = 0.931 + 2.53 * Math.sqrt(mean);
    double a = -0.059 + 0.02483 * b;
    while (true) {
      double u = random.nextDouble() - 0.5;
      double v = random.nextDouble();
      double edge = 0.5 - Math.abs(u);
      double k = Math.floor((2 * a / edge + b) * u + mean + 0.43);
      if (k < 0 || (edge < 0.013 && v > edge)) {
        continue;
      }
      if (edge >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) {
        return (long) k;
      }
      double logChance =
          k * StrictMath.log(mean / (k + 1))
              + (k + 1 - mean)
              - (StrictMath.log(k + 1) / 2 + LOG_ROOT_TWO_PI + stirlingError(k + 1));
      if (StrictMath.log(v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b))
          <= logChance) {
        return (long) k;
      }
    }
  }

  /** By how much Stirling's formula falls short of the logarithm of the gamma function. */
  private static double stirlingError(double x) {
    if (x < 10) {
      return Gamma.logGamma(x) - ((x - 0.5) * StrictMath.log(x) - x + LOG_ROOT_TWO_PI);
    }
    return (1.0 / 12 - (1.0 / 360 - 1 / (1260 * x * x)) / (x * x)) / x;
  }
}
