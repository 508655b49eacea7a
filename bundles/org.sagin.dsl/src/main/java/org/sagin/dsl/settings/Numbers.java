package org.sagin.dsl.settings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers as a scenario does, whatever the locale. */
public final class Numbers {
  private static final double LEAST_PLAIN = 1e-3;
  private static final double MOST_PLAIN = 1e16;

  private Numbers() {}

  /** The shortest text that reads back as this number: {@code 550}, {@code 0.1}, {@code 1e-5}. */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return value > 0 ? "1e999" : "-1e999";
    }
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    double size = Math.abs(value);
    if (size == 0 || (size >= LEAST_PLAIN && size < MOST_PLAIN)) {
      return decimal.toPlainString();
    }
    int exponent = decimal.precision() - decimal.scale() - 1;
    return decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** The number to so many significant digits. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? exact(new BigDecimal(value, new MathContext(digits)).doubleValue())
        : exact(value);
  }

  /** A count for a message, with its thousands marked: {@code 10,238}. */
  public static String count(double value) {
    return Math.abs(value) < MOST_PLAIN
        ? String.format(Locale.ROOT, "%,.0f", value)
        : rounded(value, 3);
  }
}
