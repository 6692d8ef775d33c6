package prowl.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import prowl.support.Internal;

/**
 * Sequential approximate Bayesian computation, for noisy simulations and observations with errors.
 *
 * <ol>
 *   <li>A round draws keys from the prior, and adds each observation's error to each run's values.
 *   <li>A regression of the keys on those values says which runs are nearest the observations in
 *       the ways that matter (Fearnhead and Prangle 2012). The nearest are accepted.
 *   <li>A second, local regression corrects their keys for the distance that remains (Beaumont et
 *       al. 2002).
 *   <li>The next round draws only from the part of the prior that holds this posterior, with a wide
 *       margin (Blum and François 2010). Earlier runs in that part are kept.
 * </ol>
 *
 * <p>The rounds end when that part stops shrinking. Every key is handled as a standard normal
 * score, so a correction never leaves the prior's range.
 */
@Internal
public final class SequentialAbc {
  private static final double RUNS_PER_SAMPLE = 2.5;
  private static final int MAX_ROUNDS = 6;

  /** The rounds end once a narrowing keeps this share of the runs. */
  private static final double SETTLED_SHARE = 0.7;

  /** The share of a posterior that the next round's part of the prior must hold. */
  private static final double COVERED = 0.999;

  private static final double MAX_SCORE = 4;
  private static final int DRAWS_PER_RUN = 20_000;
  private static final int FEWEST_RUNS = 10;

  /** When many runs lack a value, there are fewer samples, so that some runs are still rejected. */
  private static final double FEWEST_RUNS_PER_SAMPLE = 1.25;

  /** Runs the model. */
  public interface Simulator {
    /**
     * The observed quantities in a run at each row of {@code shares}, which places each key in its
     * prior, from 0 to 1. A run that lacks any of them cannot have given the observations.
     */
    List<double[]> run(List<double[]> shares);
  }

  /** One row of the posterior: each key's place in its prior, from 0 to 1. */
  public static final class Sample {
    private final double[] scores;
    private final double weight;

    private Sample(double[] scores, double weight) {
      this.scores = scores;
      this.weight = weight;
    }

    public double[] shares() {
      return SequentialAbc.shares(scores);
    }

    public double weight() {
      return weight;
    }
  }

  /** A run's keys, and its values with their errors. */
  private static final class Run {
    final double[] scores;
    final double[] values;

    Run(double[] scores, double[] values) {
      this.scores = scores;
      this.values = values;
    }
  }

  private final int keys;
  private final double[] observed;
  private final double[] errors;
  private final RandomGenerator random;
  private final List<Run> runs = new ArrayList<>();
  private Predicate<double[]> plausible = scores -> true;

  public SequentialAbc(int keys, double[] observed, double[] standardErrors, long seed) {
    this.keys = keys;
    this.observed = observed.clone();
    errors = standardErrors.clone();
    random = new MersenneTwister(seed);
  }

  /**
   * The posterior, with weights that add up to 1. It is empty if hardly any run had every value.
   */
  public List<Sample> fit(int samples, Simulator model) {
    int wanted = (int) Math.ceil(RUNS_PER_SAMPLE * samples);
    List<Sample> posterior = List.of();
    for (int round = 1; round <= MAX_ROUNDS; round++) {
      List<double[]> drawn = draw(wanted - runs.size());
      if (drawn.isEmpty()) {
        break;
      }
      List<double[]> values = model.run(drawn.stream().map(SequentialAbc::shares).toList());
      for (int i = 0; i < drawn.size(); i++) {
        if (Arrays.stream(values.get(i)).allMatch(Double::isFinite)) {
          runs.add(new Run(drawn.get(i), withErrors(values.get(i))));
        }
      }
      if (runs.size() >= FEWEST_RUNS) {
        posterior = posterior(Math.min(samples, (int) (runs.size() / FEWEST_RUNS_PER_SAMPLE)));
        boolean full = runs.size() >= SETTLED_SHARE * wanted;
        if (narrowTo(posterior) >= SETTLED_SHARE && full) {
          break;
        }
      }
    }
    return posterior;
  }

  /** Draws keys from the plausible part of the prior; none if that part is too small to hit. */
  private List<double[]> draw(int count) {
    List<double[]> drawn = new ArrayList<>();
    for (long tries = 0; drawn.size() < count; tries++) {
      if (tries > (drawn.size() + 10L) * DRAWS_PER_RUN) {
        return List.of();
      }
      double[] scores = new double[keys];
      Arrays.setAll(scores, key -> random.nextGaussian());
      if (plausible.test(scores)) {
        drawn.add(scores);
      }
    }
    return drawn;
  }

  private double[] withErrors(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> values[i] + errors[i] * random.nextGaussian())
        .toArray();
  }

  private List<Sample> posterior(int samples) {
    double[][] features = features();
    double[] distances = distances(features);
    List<Integer> nearest =
        IntStream.range(0, runs.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> distances[i]))
            .toList();
    double bandwidth = distances[nearest.get(samples)] * 1.001 + 1e-12;
    List<Integer> accepted = nearest.subList(0, samples);
    double[] weights =
        MathArrays.normalizeArray(
            accepted.stream().mapToDouble(i -> 1 - distances[i] / bandwidth).toArray(), 1);
    RidgeRegression local =
        RidgeRegression.of(
            accepted.stream().map(i -> features[i]).toArray(double[][]::new),
            accepted.stream().map(i -> runs.get(i).scores).toArray(double[][]::new),
            weights);
    double[] centre = local.predict(new double[observed.length]);
    List<Sample> posterior = new ArrayList<>();
    for (int i = 0; i < samples; i++) {
      double[] corrected = MathArrays.ebeAdd(centre, local.residual(i));
      posterior.add(
          new Sample(
              Arrays.stream(corrected)
                  .map(score -> Math.max(-MAX_SCORE, Math.min(MAX_SCORE, score)))
                  .toArray(),
              weights[i]));
    }
    return posterior;
  }

  /**
   * Each run's values less the observed ones, in standard deviations of a scale that is logarithmic
   * for large counts. An observation beyond every run counts as the nearest run's value.
   */
  private double[][] features() {
    double[][] features = new double[runs.size()][observed.length];
    for (int j = 0; j < observed.length; j++) {
      int column = j;
      double unit = Math.max(Math.max(errors[j], Math.abs(observed[j]) / 4), 1e-6);
      double[] scaled =
          runs.stream().mapToDouble(run -> FastMath.asinh(run.values[column] / unit)).toArray();
      Tally all = Tally.of(scaled);
      double target = Math.max(all.min(), Math.min(all.max(), FastMath.asinh(observed[j] / unit)));
      for (int i = 0; i < scaled.length; i++) {
        features[i][j] = all.sd() > 0 ? (scaled[i] - target) / all.sd() : 0;
      }
    }
    return features;
  }

  /**
   * Each run's squared distance from the observations. Two thirds of it compare the keys that the
   * regression infers from each, and one third compares the values themselves.
   */
  private double[] distances(double[][] features) {
    double[][] scores = runs.stream().map(run -> run.scores).toArray(double[][]::new);
    RidgeRegression summary =
        RidgeRegression.of(features, scores, Arrays.stream(scores).mapToDouble(run -> 1).toArray());
    double[] target = summary.predict(new double[observed.length]);
    double[] suggested = new double[scores.length];
    for (int key = 0; key < keys; key++) {
      int k = key;
      double sd =
          Tally.of(
                  IntStream.range(0, scores.length)
                      .mapToDouble(i -> summary.residual(i)[k])
                      .toArray())
              .sd();
      for (int i = 0; i < scores.length; i++) {
        double gap = (scores[i][k] - summary.residual(i)[k] - target[k]) / sd;
        suggested[i] += gap * gap;
      }
    }
    double[] direct =
        Arrays.stream(features)
            .mapToDouble(gaps -> MathArrays.linearCombination(gaps, gaps))
            .toArray();
    double typicalSuggested = Bootstrap.median(suggested) + 1e-12;
    double typicalDirect = Bootstrap.median(direct) + 1e-12;
    return IntStream.range(0, direct.length)
        .mapToDouble(i -> suggested[i] / typicalSuggested + direct[i] / typicalDirect / 2)
        .toArray();
  }

  /**
   * Keeps the part of the prior that surrounds a posterior, and returns the share of runs in it.
   */
  private double narrowTo(List<Sample> posterior) {
    Ellipsoid around =
        new Ellipsoid(
            posterior.stream().map(s -> s.scores).toArray(double[][]::new),
            posterior.stream().mapToDouble(Sample::weight).toArray());
    // A small sample gives a less certain shape, which gets a wider margin.
    double limit =
        new ChiSquaredDistribution(null, keys).inverseCumulativeProbability(COVERED)
            * (1 + 10.0 * keys / posterior.size());
    plausible = plausible.and(scores -> around.squaredDistance(scores) <= limit);
    int before = runs.size();
    runs.removeIf(run -> !plausible.test(run.scores));
    return (double) runs.size() / before;
  }

  private static double[] shares(double[] scores) {
    return Arrays.stream(scores)
        .map(new NormalDistribution(null, 0, 1)::cumulativeProbability)
        .toArray();
  }
}
