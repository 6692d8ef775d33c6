package prowl.models.carnivore;

import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * A rate that varies between years with a given mean and standard deviation, and stays between 0
 * and 1. In a year whose standard normal score is z, it is Φ(a + bz): a probit-normal distribution.
 */
record YearlyRate(double mean, double a, double b) {
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
  private static final int SLICES = 100;

  /** The limit of the standard deviation, at which every year's rate is 0 or 1. */
  static double widestSd(double mean) {
    return Math.sqrt(mean * (1 - mean));
  }

  /**
   * With h = Φ⁻¹(mean), the variance is the integral of exp(−h² / (1 + sin t)) / 2π for t from 0 to
   * the angle whose sine is b² / (1 + b²). This adds up slices until it has the variance asked for,
   * or as much as the mean allows.
   */
  static YearlyRate of(double mean, double sd) {
    if (sd == 0 || mean == 0 || mean == 1) {
      return new YearlyRate(mean, 0, 0);
    }
    double h = NORMAL.inverseCumulativeProbability(mean);
    double slice = Math.PI / 2 / SLICES;
    double angle = 0;
    double wanted = sd * sd;
    for (int i = 1; i < SLICES && wanted > 0; i++) {
      double gain =
          slice * StrictMath.exp(-h * h / (1 + StrictMath.sin(angle + slice / 2))) / (2 * Math.PI);
      angle += slice * Math.min(1, wanted / gain);
      wanted -= gain;
    }
    double sine = StrictMath.sin(angle);
    double b = Math.sqrt(sine / (1 - sine));
    return new YearlyRate(mean, h * Math.sqrt(1 + b * b), b);
  }

  double at(double score) {
    return b != 0 ? NORMAL.cumulativeProbability(a + b * score) : mean;
  }
}
