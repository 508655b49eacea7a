package org.sagin.solver.internal.paper;

/**
 * A convex upper bound on ρ·g(ω) that touches it at (ρ₀, ω₀), where g(ω) = 1/(ω·log₂(1 + SNR/ω)) is
 * a feeder's time per bit and hertz. In ρ·g = ½(ρ + g)² − ½ρ² − ½g², it replaces the two concave
 * terms by their tangents.
 */
final class ScaBound {
  private static final double LN2 = Math.log(2);

  private final double snr;
  private final double share0;
  private final double g0;
  private final double slope0;
  private double share;
  private double g;
  private double slope;
  private double curvature;

  ScaBound(double snr, double share0) {
    this.snr = snr;
    this.share0 = share0;
    moveTo(share0);
    g0 = g;
    slope0 = slope;
  }

  /** Sets the ω, above zero, at which the other methods answer. */
  void moveTo(double share) {
    this.share = share;
    double bits = Math.log1p(snr / share) / LN2;
    double signal = snr / (snr + share);
    double rise = Math.max(0, bits - signal / LN2);
    g = 1 / (share * bits);
    slope = -g * g * rise;
    curvature = g * g * (2 * g * rise * rise + signal * signal / (share * LN2));
  }

  /** The bound is ½ρ² + linear·ρ + constant. */
  double linear(double part0) {
    return g - part0;
  }

  double constant(double part0) {
    return part0 * part0 / 2 + (g - g0) * (g + g0) / 2 - g0 * slope0 * (share - share0);
  }

  /** The bound's derivative in ω. */
  double slope(double part) {
    return (part + g) * slope - g0 * slope0;
  }

  /** Its second derivative along a line on which ρ changes by {@code drift} for each unit of ω. */
  double curvature(double part, double drift) {
    return (drift + slope) * (drift + slope) + (Math.max(part, 0) + g) * curvature;
  }
}
