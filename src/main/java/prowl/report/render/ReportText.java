package prowl.report.render;

import java.util.ArrayList;
import java.util.List;
import prowl.experiment.StoredPoint;
import prowl.experiment.Summary;
import prowl.statistics.Bounded;
import prowl.support.Numbers;
import prowl.support.Wording;

/** Numbers and names as a report words them. */
public final class ReportText {
  public static final String NONE_EXTINCT = "No run was extinct at the end.";
  public static final String BRACKETS = "Ranges in brackets are 95% intervals.";

  private static final int MAX_CHARACTERS = 2000;
  private static final int UNGROUPED_DIGITS = 4;
  private static final int ESCAPED_BYTES = 6;

  private ReportText() {}

  public static String clipped(String text) {
    return text.length() <= MAX_CHARACTERS ? text : text.substring(0, MAX_CHARACTERS) + "…";
  }

  /** At least the bytes that it takes as HTML. */
  static long bytes(String text) {
    long bytes = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      bytes += c < ' ' || c > '~' || "\"'&<>=`".indexOf(c) >= 0 ? ESCAPED_BYTES : 1;
    }
    return bytes;
  }

  /** The first few, and then a line that counts the rest. */
  public static List<String> firstOf(List<String> lines, int most, String noun) {
    List<String> first = new ArrayList<>();
    for (String line : lines.subList(0, Math.min(most, lines.size()))) {
      first.add(clipped(line));
    }
    if (lines.size() > most) {
      first.add("And " + count(lines.size() - most, "more " + noun) + ".");
    }
    return first;
  }

  /** Such as "1 run" or "12,000 runs". */
  public static String count(long count, String noun) {
    return grouped(Wording.count(count, noun), 3);
  }

  public static String grouped(long count) {
    return grouped(Long.toString(count), 3);
  }

  /** A number's text, with commas if it has five whole digits or more. */
  public static String grouped(String number) {
    return grouped(number, UNGROUPED_DIGITS);
  }

  /** Puts commas in the number that begins a text, if its whole part has over so many digits. */
  private static String grouped(String number, int digits) {
    int start = number.startsWith("-") ? 1 : 0;
    int end = start;
    while (end < number.length() && Character.isDigit(number.charAt(end))) {
      end++;
    }
    StringBuilder text = new StringBuilder(number);
    for (int at = end - 3; at > start && end - start > digits; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** A dash if it is missing. */
  public static String number(double value) {
    return number(value, value, value);
  }

  /** To as many digits as its interval has. */
  public static String number(double value, double low, double high) {
    return Double.isNaN(value) ? "–" : grouped(Numbers.supported(value, low, high));
  }

  /** Such as "1.5 to 2.5"; empty if it is not known, or has no width. */
  public static String span(double low, double high) {
    return Numbers.tidy(low) < Numbers.tidy(high)
        ? number(low, low, high) + " to " + number(high, low, high)
        : "";
  }

  /** Such as "2 (1.5 to 2.5)". */
  private static String withSpan(double value, double low, double high) {
    return number(value, low, high) + bracketed(span(low, high));
  }

  /** Such as "+2 (1.5 to 2.5)". */
  public static String signed(Bounded change) {
    return (change.value() > 0 ? "+" : "") + withSpan(change.value(), change.low(), change.high());
  }

  /** A mean, with its interval if there is more than one run. */
  public static String mean(Summary s) {
    return s.runs() > 1 ? withSpan(s.mean(), s.low(), s.high()) : number(s.mean());
  }

  /** A mean for a table's cell, with the runs that it is {@link #from}. */
  public static String mean(Summary s, StoredPoint point) {
    return mean(s) + from(s, point);
  }

  /** Says so if only some of a point's runs have a value for the measure. */
  public static String from(Summary s, StoredPoint point) {
    boolean some = s.runs() > 0 && s.runs() < point.finishedRuns();
    return some ? ", from " + count(s.runs(), "run") : "";
  }

  /** Such as "12% (6.1% to 21%)". It never rounds to a certainty. */
  public static String chance(Summary s) {
    return percent(s.mean()) + " (" + percent(s.low()) + " to " + percent(s.high()) + ")";
  }

  public static String percent(double share) {
    int digits = 2;
    while (share < 1 && Numbers.rounded(100 * share, digits).equals("100")) {
      digits++;
    }
    return Numbers.rounded(100 * Numbers.tidy(share), digits) + "%";
  }

  /** With a space and brackets, unless it is empty. */
  public static String bracketed(String text) {
    return text.isEmpty() ? "" : " (" + text + ")";
  }
}
