package prowl.experiment.reproduce;

import java.util.List;
import prowl.parameters.Values;
import prowl.statistics.Bounded;
import prowl.statistics.Interval;

/**
 * A published figure beside ours.
 *
 * @param kind number, pattern or self-check
 * @param distance how far ours lies above the paper's number, as a share of it; NaN for other kinds
 * @param accepted the range that ours is judged by; unknown for a miss that has none
 * @param reason what is known of a difference from the paper; otherwise empty
 */
public record Comparison(
    String model,
    String figure,
    String kind,
    String source,
    String paper,
    Bounded ours,
    double distance,
    Interval accepted,
    Verdict verdict,
    String reason) {

  public static final List<String> KINDS =
      List.of(PublishedFigure.NUMBER, PublishedFigure.PATTERN, PublishedFigure.SELF_CHECK);

  /** The one rule for every number: ours agrees if it is within this share of the paper's. */
  public static final double TOLERANCE = 0.1;

  /** Whether the model gives the paper's figure. */
  public enum Verdict {
    /** Ours is near the paper's number, or shows its pattern. */
    AGREES,
    /** The model does not reach the figure. */
    MISS,
    /** A self-check is in its range. That is no agreement with the paper. */
    HOLDS,
    /** Ours lies outside the range that the model is known to give, which means a fault. */
    DISAGREES,
    /** A quick run gave too few replicates to judge by. */
    UNCHECKED
  }

  static Comparison of(
      String model, PublishedFigure.Fields figure, Bounded ours, double shareOfReplicates) {
    Interval accepted = widened(figure.accept(), ours, shareOfReplicates);
    boolean inKnownRange = accepted.isKnown() ? holds(accepted, ours) : !Double.isNaN(ours.value());
    boolean reached = figure.miss().isEmpty();
    double distance = Double.NaN;
    if (figure.kind().equals(PublishedFigure.NUMBER)) {
      double paper = PublishedFigure.Fields.number(figure.paper());
      double margin = TOLERANCE * Math.abs(paper);
      distance = ours.value() == paper ? 0 : (ours.value() - paper) / Math.abs(paper);
      accepted = new Interval(paper - margin, paper + margin);
      reached = holds(accepted, ours);
    }
    boolean quick = shareOfReplicates < 1;
    Verdict verdict;
    if (!inKnownRange && !(quick && Double.isNaN(ours.low()))) {
      verdict = Verdict.DISAGREES;
    } else if (figure.miss().isEmpty() && quick && !(inKnownRange && reached)) {
      verdict = Verdict.UNCHECKED;
    } else if (!reached || !inKnownRange) {
      verdict = Verdict.MISS;
    } else {
      verdict = figure.kind().equals(PublishedFigure.SELF_CHECK) ? Verdict.HOLDS : Verdict.AGREES;
    }
    return new Comparison(
        model,
        figure.name(),
        figure.kind(),
        figure.source(),
        figure.paper(),
        ours,
        distance,
        accepted,
        verdict,
        verdict == Verdict.DISAGREES && !figure.accept().isEmpty()
            ? "The model is known to give " + Values.text(figure.accept()) + "."
            : figure.miss());
  }

  private static boolean holds(Interval range, Bounded ours) {
    return ours.value() >= range.low() && ours.value() <= range.high();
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
