package org.sagin.solver.internal.paper;

/**
 * The multipliers of one family of constraints in an augmented Lagrangian. Constraint i asks for
 * excess[i] ≤ 0, and charges max(0, multiplier + stiffness·excess) for each further unit.
 *
 * <p>Files differ in size by orders of magnitude, and Algorithm 1's penalty grows through many
 * more, so each constraint's stiffness follows its own multiplier.
 */
final class Prices {
  /** Half steps damp the swings that full ones cause after only one sweep. */
  private static final double STEP = 0.5;

  final double[] multiplier;
  final double[] stiffness;
  final double[] excess;

  /** The least scale of each multiplier; 0 for a constraint that can never bind. */
  final double[] scale;

  Prices(int count) {
    multiplier = new double[count];
    stiffness = new double[count];
    excess = new double[count];
    scale = new double[count];
  }

  /** The price of a further unit, before it is cut off at 0. */
  double quote(int index) {
    return multiplier[index] + stiffness[index] * excess[index];
  }

  void rescale() {
    for (int index = 0; index < scale.length; index++) {
      stiffness[index] = scale[index] == 0 ? 0 : Math.max(scale[index], multiplier[index]);
    }
  }

  /** Moves the multipliers towards their quotes, and gives the largest violation left. */
  double update(int[] indices, double ceiling) {
    double worst = 0;
    for (int index : indices) {
      double change = Math.max(0, Math.min(ceiling, quote(index))) - multiplier[index];
      multiplier[index] += STEP * change;
      worst = Math.max(worst, Math.abs(change) / stiffness[index]);
    }
    return worst;
  }
}
