package org.sagin.network;

/** Converts ratios of power. */
public final class Decibels {
  private Decibels() {}

  public static double toRatio(double decibels) {
    return StrictMath.pow(10, decibels / 10);
  }

  public static double of(double ratio) {
    return 10 * StrictMath.log10(ratio);
  }
}
