package prowl.experiment.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import prowl.engine.Measure;
import prowl.statistics.Bootstrap;
import prowl.support.Numbers;

/**
 * Approximate Bayesian computation by rejection. The priors are uniform, sampled by a Latin
 * hypercube. The points whose measures lie nearest the observed ones are accepted, with each
 * measure scaled by its median absolute deviation over all the points.
 */
final class Abc implements Design {
  private static final String FILE = "posterior.csv";
  private static final int FEW = 20;

  private final List<Factor> factors;
  private final LatinHypercube prior;
  private final double acceptedShare;
  private final Map<String, Double> observed;

  Abc(
      List<Factor> factors,
      DesignOptions options,
      Map<String, Double> observed,
      RandomGenerator random) {
    this.factors = factors;
    this.observed = observed;
    prior = new LatinHypercube(factors, options.requiredSamples(), random);
    acceptedShare = options.acceptedShare();
  }

  @Override
  public long size() {
    return prior.size();
  }

  @Override
  public List<Object> point(int index) {
    return prior.point(index);
  }

  @Override
  public int seedGroup(int index) {
    return prior.seedGroup(index);
  }

  @Override
  public void analyse(Responses responses, Findings findings) {
    double[] distances = distances(responses, findings);
    List<Integer> accepted = accepted(distances);
    List<String> header = new ArrayList<>(factors.stream().map(Factor::name).toList());
    header.add("distance");
    findings.beginSheet(FILE, header);
    for (int index : accepted) {
      List<Object> row = new ArrayList<>(point(index));
      row.add(distances[index]);
      findings.addRow(FILE, row);
    }
    if (accepted.size() < FEW) {
      findings.warn(
          "Only "
              + accepted.size()
              + " points were accepted, which is too few to trust; raise samples.");
    }
    if (!accepted.isEmpty()) {
      new Posterior(factors, accepted.stream().map(this::point).toList()).draw(findings);
    }
  }

  /** Nearest first. Points that tie with the last one accepted are accepted too. */
  private List<Integer> accepted(double[] distances) {
    List<Integer> ranked =
        IntStream.range(0, distances.length)
            .filter(i -> Double.isFinite(distances[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> distances[i]))
            .toList();
    int count =
        (int) Math.min(ranked.size(), Math.max(1, Math.round(acceptedShare * distances.length)));
    return ranked.stream()
        .takeWhile(i -> distances[i] <= distances[ranked.get(count - 1)])
        .toList();
  }

  private double[] distances(Responses responses, Findings findings) {
    double[] squares = new double[(int) size()];
    observed.forEach(
        (measure, target) -> {
          warnOfTimeAverage(measure, responses, findings);
          double[] means = responses.means(measure);
          double[] known = Arrays.stream(means).filter(Double::isFinite).toArray();
          if (known.length == 0 || target < StatUtils.min(known) || target > StatUtils.max(known)) {
            findings.warn(
                "The observed "
                    + findings.labels().quantity(measure)
                    + ", "
                    + Numbers.exact(target)
                    + ", lies outside all that the model gave, so the accepted points do not fit it. Widen [vary].");
          }
          double scale = scale(known);
          for (int i = 0; i < squares.length; i++) {
            double gap = (means[i] - target) / scale;
            squares[i] += gap * gap;
          }
        });
    return Arrays.stream(squares).map(Math::sqrt).toArray();
  }

  /** The median absolute deviation; where over half the values are one number, the SD. */
  private static double scale(double[] values) {
    double median = Bootstrap.median(values);
    double deviation =
        Bootstrap.median(Arrays.stream(values).map(x -> Math.abs(x - median)).toArray());
    double scale = deviation > 0 ? deviation : Math.sqrt(StatUtils.variance(values));
    return scale > 0 ? scale : 1;
  }

  private static void warnOfTimeAverage(String name, Responses responses, Findings findings) {
    List<String> names = responses.measures().stream().map(Measure::name).toList();
    if (responses.measures().get(names.indexOf(name)).kind() == Measure.Kind.MEAN) {
      findings.warn(
          "[observed] "
              + name
              + " is matched to each run's mean over time, and not to its value at the end."
              + " For a count made in one year, "
              + (names.contains("final_" + name) ? "give final_" + name + ", or " : "")
              + "use kind = \"fit\" with a table of dated counts.");
    }
  }
}
