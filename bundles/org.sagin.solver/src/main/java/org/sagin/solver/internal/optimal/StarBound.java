package org.sagin.solver.internal.optimal;

import java.util.Arrays;

/**
 * A lower bound on the priced cost of the sets that hold some arms and any of some candidates.
 *
 * <p>Give each request a worth. A set then costs at least the worths' sum less its arms' gains (see
 * {@link ArmGain}), whatever the worths are, so the bound takes off the candidates that gain most.
 */
final class StarBound {
  /** The part of a step's direction that the next one keeps. */
  private static final double MEMORY = 0.6;

  private static final double SHRINK = 0.7;

  final int[] arms;

  /** Scored by their gain less their price. */
  final Ranking candidates;

  final double[] worth;

  /** How many candidates a set may take. */
  final int room;

  private final StarTerms terms;
  private final ArmGain gains;
  private final double[] limit;

  /** By request: the part that the arms do not carry. */
  private final double[] left;

  private double base;
  private double dropped = Double.POSITIVE_INFINITY;

  /** Takes over the ranking and the worths, and changes both. */
  StarBound(StarTerms terms, ArmGain gains, int[] arms, Ranking candidates, double[] worth) {
    this.terms = terms;
    this.gains = gains;
    this.arms = arms;
    this.candidates = candidates;
    this.worth = worth;
    room = terms.most - arms.length;
    limit = terms.worthLimits(arms);
    left = new double[worth.length];
    score();
  }

  /** The bound for the arms with no candidate. */
  double base() {
    return base;
  }

  /** The bound for the arms with any of the remaining candidates. */
  double value() {
    return base - candidates.positiveSum(0, room);
  }

  /** The bound for the sets with a candidate that {@link #raise} has dropped. */
  double dropped() {
    return dropped;
  }

  /**
   * Moves the worths to raise the bound, by subgradient steps with a memory of the earlier ones.
   * Drops the candidates that cannot be in a set below the cutoff.
   *
   * @param target a cost that some set reaches
   */
  void raise(int steps, double cutoff, double target) {
    double reached = value();
    double[] kept = worth.clone();
    double[] direction = new double[worth.length];
    double stride = 1;
    boolean atKept = true;
    for (int step = 0; step < steps && reached < cutoff; step++) {
      dropHopeless(cutoff);
      if (!move(kept, direction, step == 0 ? 0 : MEMORY, stride * (target - reached))) {
        break;
      }
      score();
      atKept = value() > reached;
      if (atKept) {
        reached = value();
        System.arraycopy(worth, 0, kept, 0, worth.length);
      }
      stride *= atKept ? 1.1 : SHRINK;
    }
    if (!atKept) {
      System.arraycopy(kept, 0, worth, 0, worth.length);
      score();
    }
  }

  private void dropHopeless(double cutoff) {
    double allButOne = base - candidates.positiveSum(0, room - 1);
    candidates.order(room);
    for (int place = candidates.count - 1; place >= room; place--) {
      if (allButOne - candidates.score[place] >= cutoff) {
        dropped = Math.min(dropped, allButOne - candidates.score[place]);
        candidates.remove(place);
      }
    }
  }

  /** Raises the worth of what the best arms leave uncarried, and lowers what they carry twice. */
  private boolean move(double[] from, double[] direction, double memory, double rise) {
    for (int place = 0;
        place < Math.min(room, candidates.count) && candidates.score[place] > 0;
        place++) {
      gain(candidates.item[place]);
      gains.subtractCarried(left);
    }
    double[] size = terms.star.size;
    double norm = 0;
    for (int request = 0; request < worth.length; request++) {
      direction[request] = memory * direction[request] + (1 - memory) * left[request];
      if (direction[request] < 0 || from[request] < limit[request]) {
        norm += size[request] * direction[request] * direction[request];
      }
    }
    for (int request = 0; norm > 1e-9 && request < worth.length; request++) {
      double moved = from[request] + rise / norm * size[request] * direction[request];
      worth[request] = Math.max(from[request] / 2, Math.min(2 * from[request] + rise, moved));
    }
    return norm > 1e-9;
  }

  private void score() {
    Arrays.fill(left, 1);
    base = 0;
    for (int request = 0; request < worth.length; request++) {
      worth[request] = Math.min(worth[request], limit[request]);
      base += worth[request];
    }
    for (int arm : arms) {
      base -= gain(arm);
      gains.subtractCarried(left);
    }
    for (int place = 0; place < candidates.count; place++) {
      candidates.rescore(place, gain(candidates.item[place]));
    }
  }

  /** An arm's gain less its price, at the present worths. */
  double gain(int arm) {
    return gains.of(terms.star, arm, worth, terms.bands) - terms.price(arm);
  }
}
