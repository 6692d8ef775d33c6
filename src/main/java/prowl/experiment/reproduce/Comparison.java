package prowl.experiment.reproduce;

import java.util.List;
import prowl.statistics.Bounded;
import prowl.statistics.Interval;
import prowl.support.Internal;

/**
 * A published figure beside ours.
 *
 * @param accepted the range that ours had to fall in; unknown for a miss that has none
 * @param reason why a known miss is one; otherwise empty
 */
@Internal
public record Comparison(
    String model,
    String figure,
    String source,
    String paper,
    Bounded ours,
    Interval accepted,
    Verdict verdict,
    String reason) {

  /** Whether the model gives the paper's figure. */
  public enum Verdict {
    /** Ours lies in the accepted range. */
    AGREES,
    /** The model is known not to reach the figure. */
    MISS,
    /** Ours lies outside the accepted range, which means a fault. */
    DISAGREES,
    /** A quick run gave too few replicates to judge by. */
    UNCHECKED
  }

  static Comparison of(
      String model, PublishedFigure.Fields figure, Bounded ours, double shareOfReplicates) {
    Interval accepted = widened(figure.accept(), ours, shareOfReplicates);
    boolean holds =
        accepted.isKnown()
            ? ours.value() >= accepted.low() && ours.value() <= accepted.high()
            : !Double.isNaN(ours.value());
    Verdict verdict;
    if (holds) {
      verdict = figure.miss().isEmpty() ? Verdict.AGREES : Verdict.MISS;
    } else if (shareOfReplicates < 1 && Double.isNaN(ours.low())) {
      verdict = figure.miss().isEmpty() ? Verdict.UNCHECKED : Verdict.MISS;
    } else {
      verdict = Verdict.DISAGREES;
    }
    return new Comparison(
        model,
        figure.name(),
        figure.source(),
        figure.paper(),
        ours,
        accepted,
        verdict,
        figure.miss());
  }

  /**
   * A range allows about four standard errors at the full number of replicates, which is the width
   * of a 95% interval. With fewer, each end moves out by as much as that width has grown.
   */
  private static Interval widened(List<Double> range, Bounded ours, double shareOfReplicates) {
    if (range.isEmpty()) {
      return Interval.UNKNOWN;
    }
    double growth = (ours.high() - ours.low()) * (1 - Math.sqrt(shareOfReplicates));
    double margin = growth > 0 && Double.isFinite(growth) ? growth : 0;
    return new Interval(range.get(0) - margin, range.get(1) + margin);
  }
}
