package org.sagin.report.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;

/**
 * Numbers as plain decimals, such as 0.0123 or 1500000. A large run writes tens of millions, so the
 * usual sizes take a path through one long integer.
 */
public final class Decimal {
  /** The significant digits in result files: a millimetre in an orbit, a picosecond in a delay. */
  public static final int DIGITS = 10;

  private static final double[] POWERS = new double[23];

  static {
    POWERS[0] = 1;
    for (int i = 1; i < POWERS.length; i++) {
      POWERS[i] = 10 * POWERS[i - 1];
    }
  }

  private Decimal() {}

  /** A finite number, rounded to at most 15 significant digits, with no trailing zeros. */
  public static String significant(double value, int digits) {
    double size = Math.abs(value);
    if (size == 0) {
      return "0";
    }
    if (size < 1e-7 || size >= POWERS[digits]) {
      BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
      return size < 1e-15 || size >= 1e21
          ? rounded.stripTrailingZeros().toString()
          : rounded.stripTrailingZeros().toPlainString();
    }
    int decimals = 0;
    while (size * POWERS[decimals] < POWERS[digits - 1]) {
      decimals++;
    }
    return fixed(value, decimals);
  }

  /** A number rounded to at most so many decimals. Its digits must fit a long. */
  public static String fixed(double value, int decimals) {
    long units = Math.round(Math.abs(value) * POWERS[decimals]);
    boolean negative = value < 0 && units > 0;
    while (decimals > 0 && units % 10 == 0) {
      units /= 10;
      decimals--;
    }
    byte[] text = new byte[26];
    int start = text.length;
    for (int place = 0; units > 0 || place <= decimals; place++) {
      if (place == decimals && place > 0) {
        text[--start] = '.';
      }
      text[--start] = (byte) ('0' + units % 10);
      units /= 10;
    }
    if (negative) {
      text[--start] = '-';
    }
    return new String(text, start, text.length - start, StandardCharsets.ISO_8859_1);
  }
}
