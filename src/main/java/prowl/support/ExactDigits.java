package prowl.support;

import java.util.stream.LongStream;

/**
 * {@link Numbers#exact} for fractions of everyday size, in whole-number arithmetic. It gives the
 * same digits as rounding the full expansion to 15, 16 or 17 places, many times sooner.
 */
final class ExactDigits {
  private static final long[] FIVES = LongStream.iterate(1, p -> p * 5).limit(24).toArray();
  private static final long HIDDEN_BIT = 1L << 52;
  private static final long TEN_TO_16 = 10_000_000_000_000_000L;

  private ExactDigits() {}

  static boolean covers(double value) {
    return Math.abs(value) >= 1e-5 && Math.abs(value) < 1e14;
  }

  static void append(StringBuilder out, double value) {
    long mantissa = (Double.doubleToRawLongBits(value) & (HIDDEN_BIT - 1)) | HIDDEN_BIT;
    int exponent = Math.getExponent(value);
    // 78913 / 2^18 is log10(2): this many decimals give 17 digits, or 18.
    int decimals = 16 - ((exponent * 78913) >> 18);
    if (scaled(mantissa, exponent, decimals) >= 10 * TEN_TO_16) {
      decimals--;
    }
    // The value times 10^decimals is whole + rest / 2^shift.
    int shift = 52 - exponent - decimals;
    long whole = scaled(mantissa, exponent, decimals);
    long rest = (mantissa * FIVES[decimals]) & ((1L << shift) - 1);
    for (long unit = 100; ; unit /= 10) {
      long kept = whole / unit;
      long dropped = ((whole % unit) << shift) + rest;
      long half = unit << (shift - 1);
      boolean up = dropped > half || (dropped == half && kept % 2 == 1);
      long error = up ? 2 * half - dropped : dropped;
      // Neighbouring doubles are 5^decimals away, or half of that below a power of two.
      if (unit == 1 || error * (!up && mantissa == HIDDEN_BIT ? 4 : 2) < FIVES[decimals]) {
        plain(value < 0 ? out.append('-') : out, (up ? kept + 1 : kept) * unit, decimals);
        return;
      }
    }
  }

  /** The whole part of the value times ten to the {@code decimals}. */
  private static long scaled(long mantissa, int exponent, int decimals) {
    int shift = 52 - exponent - decimals;
    long five = FIVES[decimals];
    return (Math.multiplyHigh(mantissa, five) << (64 - shift)) | ((mantissa * five) >>> shift);
  }

  private static void plain(StringBuilder out, long digits, int decimals) {
    int start = out.length();
    out.append(digits);
    int wholeDigits = out.length() - start - decimals;
    if (wholeDigits > 0) {
      out.insert(start + wholeDigits, '.');
    } else {
      out.insert(start, "0.00000", 0, 2 - wholeDigits);
    }
    int end = out.length();
    while (out.charAt(end - 1) == '0') {
      end--;
    }
    out.setLength(end);
  }
}
