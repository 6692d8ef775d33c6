package prowl.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/**
 * A linear regression with an intercept, whose terms are chosen by Akaike's information criterion.
 * It begins with every predictor, and drops or restores one at a time while that lowers the
 * criterion. The P values take no account of the choosing, so they are an index and not a test.
 *
 * @param terms those that were kept, in the order of the predictors
 * @param rSquared the share of the response's variance that they explain
 */
public record StepwiseRegression(List<Term> terms, double rSquared) {
  private static final double SINGULAR = 1e-9;

  /** Residuals under this share of the variance are rounding, which must not pick terms. */
  private static final double PERFECT = 1e-20;

  /**
   * One predictor's effect.
   *
   * @param predictor its place among those given, from 0
   * @param p the two-sided P value of its slope
   */
  public record Term(int predictor, double slope, double p) {}

  public StepwiseRegression {
    terms = List.copyOf(terms);
  }

  /**
   * Fits the rows whose response is not NaN. A predictor that is constant, or a combination of
   * earlier ones, is left out. Empty if the response is constant, or there are too few rows.
   *
   * @param rows the predictors' values for each observation
   */
  public static Optional<StepwiseRegression> fit(double[][] rows, double[] response) {
    int[] known = IntStream.range(0, rows.length).filter(i -> !Double.isNaN(response[i])).toArray();
    double[] y = Arrays.stream(known).mapToDouble(i -> response[i]).toArray();
    if (known.length == 0 || known.length < rows[0].length + 2 || !(Tally.of(y).sd() > 0)) {
      return Optional.empty();
    }
    Search search =
        new Search(Arrays.stream(known).mapToObj(i -> rows[i]).toArray(double[][]::new), y);
    return Optional.of(search.describe(search.best()));
  }

  /** The P value of a predictor, or NaN if it was not kept. */
  public double p(int predictor) {
    return terms.stream()
        .filter(term -> term.predictor() == predictor)
        .mapToDouble(Term::p)
        .findFirst()
        .orElse(Double.NaN);
  }

  private static final class Search {
    private final double[][] rows;
    private final double[] response;
    private final double totalSquares;
    private final Tally[] columns;

    Search(double[][] rows, double[] response) {
      this.rows = rows;
      this.response = response;
      double sd = Tally.of(response).sd();
      totalSquares = sd * sd * (response.length - 1);
      columns = new Tally[rows[0].length];
      Arrays.setAll(columns, j -> Tally.of(Arrays.stream(rows).mapToDouble(r -> r[j]).toArray()));
    }

    List<Integer> best() {
      List<Integer> usable = List.of();
      for (int j = 0; j < columns.length; j++) {
        if (columns[j].max() > columns[j].min() && !Double.isNaN(criterion(toggled(usable, j)))) {
          usable = toggled(usable, j);
        }
      }
      List<Integer> kept = usable;
      double lowest = criterion(kept);
      for (List<Integer> from = null; !kept.equals(from); ) {
        from = kept;
        for (int predictor : usable) {
          List<Integer> tried = toggled(from, predictor);
          double criterion = criterion(tried);
          if (criterion < lowest) {
            lowest = criterion;
            kept = tried;
          }
        }
      }
      return kept;
    }

    StepwiseRegression describe(List<Integer> kept) {
      List<Term> terms = new ArrayList<>();
      if (!kept.isEmpty()) {
        OLSMultipleLinearRegression fit = regression(kept);
        double[] slopes = fit.estimateRegressionParameters();
        double[] errors = fit.estimateRegressionParametersStandardErrors();
        TDistribution student = new TDistribution(null, response.length - kept.size() - 1);
        for (int i = 1; i < slopes.length; i++) {
          int predictor = kept.get(i - 1);
          double p = 2 * student.cumulativeProbability(-Math.abs(slopes[i] / errors[i]));
          terms.add(new Term(predictor, slopes[i] / columns[predictor].sd(), p));
        }
      }
      return new StepwiseRegression(terms, 1 - residualSquares(kept) / totalSquares);
    }

    /** Akaike's criterion, less a constant; NaN if the predictors are not independent. */
    private double criterion(List<Integer> kept) {
      try {
        double unexplained = Math.max(PERFECT, residualSquares(kept) / totalSquares);
        return response.length * StrictMath.log(unexplained) + 2 * kept.size();
      } catch (SingularMatrixException e) {
        return Double.NaN;
      }
    }

    private double residualSquares(List<Integer> kept) {
      return kept.isEmpty() ? totalSquares : regression(kept).calculateResidualSumOfSquares();
    }

    /** Predictors are standardised, so that their units cannot make them look dependent. */
    private OLSMultipleLinearRegression regression(List<Integer> kept) {
      double[][] x = new double[rows.length][kept.size()];
      for (int j = 0; j < kept.size(); j++) {
        int predictor = kept.get(j);
        double mean = columns[predictor].mean();
        double sd = columns[predictor].sd();
        for (int i = 0; i < rows.length; i++) {
          x[i][j] = (rows[i][predictor] - mean) / sd;
        }
      }
      var regression = new OLSMultipleLinearRegression(SINGULAR);
      regression.newSampleData(response, x);
      return regression;
    }

    private List<Integer> toggled(List<Integer> kept, int predictor) {
      return IntStream.range(0, columns.length)
          .filter(j -> kept.contains(j) != (j == predictor))
          .boxed()
          .toList();
    }
  }
}
