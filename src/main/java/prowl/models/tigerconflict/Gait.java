package prowl.models.tigerconflict;

import ec.util.MersenneTwisterFast;
import java.io.Serializable;
import prowl.parameters.Parameter;

/** A way of moving: one row of Table 1. */
record Gait(
    @Parameter(
            value = "2",
            unit = "km a day",
            min = 0,
            max = 100,
            help = "Mean speed",
            source = "Table 1")
        double meanKm,
    @Parameter(
            value = "2",
            unit = "km a day",
            min = 0,
            max = 100,
            help = "SD of the speed",
            source = "Table 1")
        double sdKm,
    @Parameter(
            value = "0.75",
            unit = "chance",
            min = 0,
            max = 1,
            help = "A move follows the tiger's aim, and not a random heading",
            source = "Table 1")
        double keep,
    @Parameter(
            value = "10",
            unit = "degrees",
            min = 0,
            max = 360,
            help = "SD of such a move's heading around the aim",
            source = "Table 1")
        double turnDeg)
    implements Serializable {

  /** 2.4.2.4: a chi-squared variable with a free mean and SD, which is a gamma variable. */
  double drawSpeedKm(MersenneTwisterFast random) {
    double shape = (meanKm / sdKm) * (meanKm / sdKm);
    if (shape == 0 || !Double.isFinite(shape)) {
      return meanKm;
    }
    return meanKm * (gamma(shape, random) / shape);
  }

  /** Marsaglia and Tsang's method, in {@link StrictMath} so that every machine draws the same. */
  private static double gamma(double shape, MersenneTwisterFast random) {
    if (shape == 1) {
      return -StrictMath.log(random.nextDouble(false, true));
    }
    if (shape < 1) {
      return gamma(shape + 1, random) * StrictMath.pow(random.nextDouble(), 1 / shape);
    }
    double d = shape - 1.0 / 3;
    while (true) {
      double normal = random.nextGaussian();
      double root = 1 + normal / Math.sqrt(9 * d);
      double cube = root * root * root;
      if (root > 0
          && StrictMath.log(random.nextDouble())
              <= normal * normal / 2 + d * (1 - cube + StrictMath.log(cube))) {
        return d * cube;
      }
    }
  }
}
