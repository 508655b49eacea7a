package org.sagin.solver.internal.optimal;

import org.sagin.solver.internal.FeederRate;

/**
 * One feeder's flow L and its share ω of its station's band, with the factors that turn the band's
 * price ν into the price of its flow. They move only with the logarithm of ω, so they are kept
 * until the share is {@linkplain #moveTo moved}.
 */
final class FeederShare {
  /** An idle feeder is priced at this share. Its slope at zero is infinite. */
  static final double LEAST_SHARE = 1e-5;

  final Part.Feeder feeder;

  /** The band that it has a share of. With given shares, each feeder has a band of its own. */
  final int band;

  double flow;

  /** The flow that the share was last fitted to. */
  double fittedFlow;

  /**
   * The fraction z by which the links that relay from it are open, and so 1 for whole links. Its
   * rate is z·C(ω/z).
   */
  double opening = 1;

  /** ω/z. */
  double share;

  /** What the share may fall to for now. */
  double leastShare = LEAST_SHARE;

  /** What a unit of its flow adds to √ν: √C′/(C/ω). */
  double rootPricePerFlow;

  /** The price of a unit of its flow, over √ν: 2/√C′. */
  double pricePerRootPrice;

  /** How fast that price rises with its own flow, at a fixed ν. */
  double ownCurvature;

  /** What its flow pays above what its share costs, over ν. */
  double surplusPerPrice;

  FeederShare(Part.Feeder feeder, int band) {
    this.feeder = feeder;
    this.band = band;
  }

  FeederShare(FeederShare other) {
    this(other.feeder, other.band);
    flow = other.flow;
    fittedFlow = other.fittedFlow;
    opening = other.opening;
    share = other.share;
    leastShare = other.leastShare;
    rootPricePerFlow = other.rootPricePerFlow;
    pricePerRootPrice = other.pricePerRootPrice;
    ownCurvature = other.ownCurvature;
    surplusPerPrice = other.surplusPerPrice;
  }

  /** A request's flow is at least 1, so one this small is what rounding left of none. */
  boolean isIdle() {
    return flow < 1e-7;
  }

  /** Its term of √ν. */
  double rootPrice() {
    return rootPricePerFlow * flow;
  }

  /** Takes a share that will not change, at which its flow costs L²/C. */
  void fixAt(double given) {
    share = given;
    rootPricePerFlow = 1 / Math.sqrt(feeder.rate.at(given));
    pricePerRootPrice = 2 * rootPricePerFlow;
  }

  /** Takes a new share, and the factors that go with it. */
  void moveTo(double next) {
    FeederRate rate = feeder.rate;
    double perShare = rate.perShare(next);
    double slope = rate.slope(next, perShare);
    double root = Math.sqrt(slope);
    double intercept = rate.intercept(next);
    // The elasticity of the price in the share, −ω·C″/2C′.
    double elasticity = intercept / next * rate.snr() / (rate.snr() + next) / (2 * slope);
    share = next;
    rootPricePerFlow = root / perShare;
    pricePerRootPrice = 2 / root;
    ownCurvature = 2 / (opening * next * perShare) * elasticity / (slope / perShare + elasticity);
    surplusPerPrice = intercept / slope;
  }
}
