package prowl.report.brief;

import java.math.BigDecimal;
import java.math.RoundingMode;
import prowl.report.render.ReportText;
import prowl.statistics.Bounded;
import prowl.support.Numbers;

/** Numbers with no more digits than the runs support. */
final class Digits {
  private Digits() {}

  /** Rounds to the first digit of the margin, or to its second if it begins 10 to 14. */
  static String within(double value, double margin, int mostDecimals) {
    if (!Double.isFinite(value)) {
      return "–";
    } else if (!(margin > 0)) {
      return ReportText.grouped(mostDecimals == 0 ? plain(value, 0) : Numbers.rounded(value, 3));
    }
    int decimals = Math.min(mostDecimals, (int) -Math.floor(Math.log10(margin / 1.5)));
    String text = plain(value, decimals);
    // A few animals, or a small difference, must not be rounded to none.
    return ReportText.grouped(text.equals("0") && value != 0 ? Numbers.rounded(value, 1) : text);
  }

  /** Such as "23 (18 to 27)". */
  static String withInterval(Bounded estimate) {
    return withInterval(estimate, (estimate.high() - estimate.low()) / 2);
  }

  /** A change in a chance, in points. Like the chances beside it, it is never rounded to tens. */
  static String points(Bounded change) {
    Bounded points = new Bounded(100 * change.value(), 100 * change.low(), 100 * change.high());
    return withInterval(points, Math.min(10, (points.high() - points.low()) / 2));
  }

  private static String withInterval(Bounded estimate, double margin) {
    String value = within(estimate.value(), margin, 9);
    if (!(margin > 0)) {
      return value;
    }
    return (value + " (" + within(estimate.low(), margin, 9))
        + (" to " + within(estimate.high(), margin, 9) + ")");
  }

  /** A whole per cent, but never 0% or 100% for what is neither. */
  static String percent(double share) {
    if (share > 0.99 && share < 1) {
      return ReportText.percent(share);
    }
    return (share < 0.01 ? Numbers.rounded(100 * Numbers.tidy(share), 1) : plain(100 * share, 0))
        + "%";
  }

  private static String plain(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
