package prowl.statistics;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** Least squares for a curve of two coefficients, by Levenberg and Marquardt's method. */
final class CurveFit {
  private static final int MAX_EVALUATIONS = 300;
  private static final double NUDGE = 1e-6;

  /** A family of curves. */
  @FunctionalInterface
  interface Curve {
    double at(double x, double a, double b);
  }

  private CurveFit() {}

  /** The coefficients a and b; empty if the search does not settle on finite ones. */
  static Optional<double[]> fit(Curve curve, double[] x, double[] y, double startA, double startB) {
    try {
      var problem =
          new LeastSquaresBuilder()
              .model(
                  p -> Arrays.stream(x).map(at -> curve.at(at, p[0], p[1])).toArray(),
                  p -> slopes(curve, x, p[0], p[1]))
              .target(y)
              .start(new double[] {startA, startB})
              .maxEvaluations(MAX_EVALUATIONS)
              .maxIterations(MAX_EVALUATIONS)
              .build();
      double[] best = new LevenbergMarquardtOptimizer().optimize(problem).getPoint().toArray();
      return Optional.of(best).filter(p -> Double.isFinite(p[0] + p[1]));
    } catch (MathIllegalStateException | MathIllegalArgumentException unsettled) {
      return Optional.empty();
    }
  }

  /**
   * The most that each fitted coefficient moves, to first order, if each y moves by up to its
   * error. It is infinite where the data do not tell the two apart.
   */
  static double[] worstErrors(Curve curve, double[] x, double[] errors, double a, double b) {
    RealMatrix slopes = MatrixUtils.createRealMatrix(slopes(curve, x, a, b));
    var normal = new QRDecomposition(slopes.transpose().multiply(slopes), 1e-12).getSolver();
    if (!normal.isNonSingular()) {
      return new double[] {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    }
    RealMatrix influence = normal.getInverse().multiply(slopes.transpose());
    double[] worst = new double[2];
    for (int i = 0; i < x.length; i++) {
      worst[0] += Math.abs(influence.getEntry(0, i)) * errors[i];
      worst[1] += Math.abs(influence.getEntry(1, i)) * errors[i];
    }
    return worst;
  }

  private static double[][] slopes(Curve curve, double[] x, double a, double b) {
    double[][] slopes = new double[x.length][2];
    for (int i = 0; i < x.length; i++) {
      slopes[i][0] = (curve.at(x[i], a + NUDGE, b) - curve.at(x[i], a - NUDGE, b)) / (2 * NUDGE);
      slopes[i][1] = (curve.at(x[i], a, b + NUDGE) - curve.at(x[i], a, b - NUDGE)) / (2 * NUDGE);
    }
    return slopes;
  }
}
