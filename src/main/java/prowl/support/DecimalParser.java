package prowl.support;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Turns digits into the double that {@link Double#parseDouble} gives, several times faster for the
 * 17 to 20 digits that GIS programs write. It multiplies in twice a double's precision, and hands
 * over to the JDK where that leaves the rounding in doubt.
 */
@Internal
public final class DecimalParser {
  private static final int MAX_DIGITS = 18;
  private static final int MAX_POWER = 60;

  /** Each power of ten, as the sum of a high and a low part. */
  private static final double[] HIGH = new double[2 * MAX_POWER + 1];

  private static final double[] LOW = new double[2 * MAX_POWER + 1];

  static {
    for (int i = 0; i < HIGH.length; i++) {
      BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(i - MAX_POWER);
      HIGH[i] = Double.parseDouble(power.toString());
      LOW[i] = power.subtract(new BigDecimal(HIGH[i]), MathContext.DECIMAL128).doubleValue();
    }
  }

  private DecimalParser() {}

  /** The number in {@code text[from..to)}, with a decimal point or comma; NaN if it is not one. */
  public static double parse(char[] text, int from, int to) {
    boolean negative = from < to && text[from] == '-';
    int at = negative || (from < to && text[from] == '+') ? from + 1 : from;
    long digits = 0;
    int kept = 0;
    int power = 0;
    boolean any = false;
    boolean fraction = false;
    boolean cut = false;
    for (; at < to; at++) {
      char c = text[at];
      if (c >= '0' && c <= '9') {
        any = true;
        if (kept < MAX_DIGITS) {
          digits = digits * 10 + (c - '0');
          kept += digits == 0 ? 0 : 1;
          power -= fraction ? 1 : 0;
        } else {
          cut |= c != '0';
          power += fraction ? 0 : 1;
        }
      } else if ((c == '.' || c == ',') && !fraction) {
        fraction = true;
      } else {
        break;
      }
    }
    int exponent = at == to ? 0 : exponent(text, at, to);
    if (!any || exponent == Integer.MIN_VALUE) {
      return Double.NaN;
    }
    double value = scale(digits, power + exponent, cut);
    if (Double.isNaN(value)) {
      return Double.parseDouble(
          new String(text, from, to - from).replace(',', '.').replace('D', 'E').replace('d', 'e'));
    }
    return negative ? -value : value;
  }

  public static double parse(String text) {
    return parse(text.toCharArray(), 0, text.length());
  }

  /** Fortran writes D for E. Gives {@code MIN_VALUE} for what is not an exponent. */
  private static int exponent(char[] text, int from, int to) {
    int at = from + 1;
    boolean negative = at < to && text[at] == '-';
    at += negative || (at < to && text[at] == '+') ? 1 : 0;
    if ("eEdD".indexOf(text[from]) < 0 || at == to) {
      return Integer.MIN_VALUE;
    }
    int exponent = 0;
    for (; at < to; at++) {
      if (text[at] < '0' || text[at] > '9') {
        return Integer.MIN_VALUE;
      }
      exponent = Math.min(exponent * 10 + (text[at] - '0'), 100_000_000);
    }
    return negative ? -exponent : exponent;
  }

  /** {@code digits} times ten to the {@code power}, or NaN if its rounding is in doubt. */
  private static double scale(long digits, int power, boolean cut) {
    if (digits < 1L << 53 && Math.abs(power) <= 22) {
      // Both numbers are exact, so one operation rounds correctly.
      return power < 0 ? digits / HIGH[MAX_POWER - power] : digits * HIGH[MAX_POWER + power];
    }
    if (Math.abs(power) > MAX_POWER) {
      return Double.NaN;
    }
    double high = (double) digits;
    double low = (double) (digits - (long) high);
    double ten = HIGH[MAX_POWER + power];
    double product = high * ten;
    double rest = Math.fma(high, ten, -product) + high * LOW[MAX_POWER + power] + low * ten;
    double doubt = product * 0x1p-90;
    double least = product + (rest - doubt);
    return least == product + (rest + doubt + (cut ? ten : 0)) ? least : Double.NaN;
  }
}
