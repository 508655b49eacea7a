package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

import java.util.Arrays;

/**
 * Takes a relay's {@linkplain Bands#surplus surplus} off the price of the arms that open it. A
 * relay here is a feeder that only arms can use. With no open link it has no surplus, so the bound
 * need not count the part that is credited, and is the tighter for it.
 */
final class RelayCredits {
  /** The part of its share that an open and idle relay loses in a sweep. */
  private static final double SHRINK = 0.5;

  private final Part part;
  private final Bands bands;

  /** By feeder: the weight of the arms that relay from it. */
  private final double[] weight;

  /** By feeder: the multiplier of the part of its surplus that is credited. */
  private final double[] credited;

  RelayCredits(Part part, Bands bands) {
    this.part = part;
    this.bands = bands;
    weight = new double[part.feeders.size()];
    credited = new double[weight.length];
    Arrays.fill(credited, 1);
  }

  /** A copy that goes with a copy of the bands. */
  RelayCredits(RelayCredits other, Bands bands) {
    this.bands = bands;
    part = other.part;
    weight = other.weight.clone();
    credited = other.credited.clone();
  }

  void addWeight(int feeder, double change) {
    if (isRelay(feeder)) {
      weight[feeder] += change;
      bands.setOpening(feeder, weight[feeder]);
    }
  }

  /** What an arm from this feeder gets off its price. */
  double credit(int feeder) {
    return isRelay(feeder) ? credited(feeder) * bands.surplus(feeder) : 0;
  }

  /** The rest of the feeder's surplus, which lowers the bound. */
  double uncredited(int feeder) {
    return bands.surplus(feeder) * (isRelay(feeder) ? 1 - credited(feeder) : 1);
  }

  /** How fast the credit falls on the way to this much more weight. */
  double curvature(int feeder, double change) {
    return isRelay(feeder) && weight[feeder] + Math.max(0, change) > 1 ? bands.surplus(feeder) : 0;
  }

  /** Moves each multiplier towards its part. */
  void follow() {
    for (int feeder = 0; feeder < weight.length; feeder++) {
      credited[feeder] += Limits.FOLLOW * (credited(feeder) - credited[feeder]);
      if (weight[feeder] > 1e-6) {
        bands.shrinkIfIdle(feeder, 1 - SHRINK * Math.min(1, weight[feeder]));
      }
    }
  }

  /** Falls once the arms weigh more than 1, since the surplus is there only once. */
  private double credited(int feeder) {
    return Math.max(0, Math.min(1, credited[feeder] + (1 - weight[feeder])));
  }

  private boolean isRelay(int feeder) {
    return feeder != NONE && part.relays[feeder];
  }
}
