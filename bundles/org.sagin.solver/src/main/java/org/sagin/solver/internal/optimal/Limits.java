package org.sagin.solver.internal.optimal;

import java.util.Arrays;

/**
 * Limits on use, priced by the method of multipliers: a price is its multiplier plus a stiffness
 * times the excess, and the multiplier follows the price. The stiffness grows with the multiplier,
 * so that a price can climb by orders of magnitude in few steps.
 */
final class Limits {
  /** The stiffness, as a part of the multiplier and of {@link #BASE} times the scale. */
  private static final double STIFF = 0.3;

  /** The part of the way to its price that a multiplier moves in a sweep. */
  static final double FOLLOW = 0.5;

  private static final double BASE = 0.8;

  private final double[] limit;

  /** The size of the costs that a unit of use trades against. */
  private final double[] scale;

  private final double[] multiplier;
  private final double[] used;

  /** Kept up to date, since a price is read far more often than it changes. */
  private final double[] price;

  Limits(double[] limit, double[] scale, double[] multiplier) {
    this.limit = limit;
    this.scale = scale;
    this.multiplier = multiplier;
    used = new double[limit.length];
    price = new double[limit.length];
    Arrays.setAll(price, index -> priceAfter(index, 0));
  }

  Limits(Limits other) {
    limit = other.limit;
    scale = other.scale;
    multiplier = other.multiplier.clone();
    used = other.used.clone();
    price = other.price.clone();
  }

  void use(int index, double amount) {
    used[index] += amount;
    price[index] = priceAfter(index, 0);
  }

  double price(int index) {
    return price[index];
  }

  private double priceAfter(int index, double more) {
    return Math.max(0, multiplier[index] + stiffness(index) * (used[index] + more - limit[index]));
  }

  /** How fast the price moves on the way to this much more use: 0 if it stays at zero. */
  double curvature(int index, double more) {
    return priceAfter(index, Math.max(0, more)) > 0 ? stiffness(index) : 0;
  }

  private double stiffness(int index) {
    return STIFF * (BASE * scale[index] + multiplier[index]);
  }

  void follow() {
    for (int index = 0; index < limit.length; index++) {
      if (multiplier[index] > 0 || used[index] > limit[index]) {
        multiplier[index] += FOLLOW * (price(index) - multiplier[index]);
        price[index] = priceAfter(index, 0);
      }
    }
  }

  double[] prices() {
    return price.clone();
  }

  /** The limits' term of the lower bound. */
  double boundTerm() {
    double term = 0;
    for (int index = 0; index < limit.length; index++) {
      term -= price(index) * limit[index];
    }
    return term;
  }

  /** The worth of what is priced and not used, or used past its limit; 0 at the optimum. */
  double mismatch() {
    double sum = 0;
    for (int index = 0; index < limit.length; index++) {
      sum += price(index) * Math.abs(used[index] - limit[index]);
    }
    return sum;
  }
}
