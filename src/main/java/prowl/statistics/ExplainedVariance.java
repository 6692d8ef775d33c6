package prowl.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import prowl.support.Internal;

/**
 * How much of the variance of a response one predictor explains, with no assumption that the effect
 * is a straight line. The cases are sorted into groups by the predictor, for a one-way analysis of
 * variance.
 *
 * @param share what the groups explain, less what chance would (omega squared), from 0 to 1
 * @param distinct whether the groups differ at the 1% level, by the F test
 * @param whenLow the mean response in the group where the predictor is lowest
 */
@Internal
public record ExplainedVariance(double share, boolean distinct, double whenLow, double whenHigh) {
  private static final int GROUP_SIZE = 40;
  private static final int MOST_GROUPS = 8;
  private static final double SIGNIFICANCE = 0.01;

  /** A case with no response is left out. */
  public static ExplainedVariance of(double[] predictor, double[] response) {
    List<Integer> order =
        IntStream.range(0, response.length)
            .filter(i -> Double.isFinite(response[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> predictor[i]))
            .toList();
    List<Tally> groups = groups(order, predictor, response);
    Tally all = Tally.of(order.stream().mapToDouble(i -> response[i]).toArray());
    double whenLow = groups.get(0).mean();
    double whenHigh = groups.get(groups.size() - 1).mean();
    int freedomBetween = groups.size() - 1;
    long freedomWithin = all.count() - groups.size();
    if (freedomBetween == 0 || freedomWithin <= 0) {
      return new ExplainedVariance(0, false, whenLow, whenHigh);
    }
    double total = all.sd() * all.sd() * (all.count() - 1);
    double between =
        groups.stream()
            .mapToDouble(g -> g.count() * (g.mean() - all.mean()) * (g.mean() - all.mean()))
            .sum();
    double varianceWithin = Math.max(total - between, 1e-12 * total) / freedomWithin;
    double share = (between - freedomBetween * varianceWithin) / (total + varianceWithin);
    double confidence =
        new FDistribution(null, freedomBetween, (double) freedomWithin)
            .cumulativeProbability(between / freedomBetween / varianceWithin);
    return new ExplainedVariance(
        Math.max(0, share), confidence > 1 - SIGNIFICANCE, whenLow, whenHigh);
  }

  /**
   * Groups of about one size. Equal predictors stay together, and a few left over join the last.
   */
  private static List<Tally> groups(List<Integer> order, double[] predictor, double[] response) {
    int size = order.size() / Math.max(2, Math.min(MOST_GROUPS, order.size() / GROUP_SIZE));
    Tally group = new Tally();
    List<Tally> groups = new ArrayList<>(List.of(group));
    for (int i = 0; i < order.size(); i++) {
      boolean full = group.count() >= Math.max(1, size) && order.size() - i > size / 2;
      if (full && predictor[order.get(i)] > predictor[order.get(i - 1)]) {
        group = new Tally();
        groups.add(group);
      }
      group.add(response[order.get(i)]);
    }
    return groups;
  }
}
