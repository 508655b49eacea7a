package org.sagin.solver.internal;

/**
 * A feeder's rate on part of its station's band: C(ω) = ω·W·log₂(1 + SNR/ω). It is concave in the
 * share, since a narrower band holds less noise.
 */
public record FeederRate(double bandwidth, double snr) {
  private static final double LN2 = Math.log(2);

  /** C(ω) in bit/s. */
  public double at(double share) {
    return share <= 0 ? 0 : share * perShare(share);
  }

  /** C(ω)/ω, for a share above zero. */
  public double perShare(double share) {
    double ratio = snr / share;
    // Math.log is several times as fast as log1p, and as exact once the ratio is large.
    return bandwidth / LN2 * (ratio > 1 ? Math.log(1 + ratio) : Math.log1p(ratio));
  }

  /** C′(ω), for a share above zero. */
  public double slope(double share) {
    return slope(share, perShare(share));
  }

  /** C′(ω), where {@link #perShare} is at hand. */
  public double slope(double share, double perShare) {
    double ratio = snr / share;
    if (ratio < 1e-4) {
      return bandwidth / LN2 * ratio * ratio * (0.5 - 2 * ratio / 3);
    }
    return perShare - intercept(share) / share;
  }

  /** C(ω) − ω·C′(ω): where the tangent at this share meets the rate axis. */
  public double intercept(double share) {
    return bandwidth / LN2 * share * snr / (snr + share);
  }
}
