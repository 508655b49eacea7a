package org.sagin.solver.internal.paper;

import java.util.BitSet;
import org.sagin.solver.Objective;
import org.sagin.solver.internal.Allocation;
import org.sagin.solver.internal.RateRefinement;
import org.sagin.solver.internal.Score;
import org.sagin.solver.internal.Slot;
import org.sagin.solver.internal.optimal.ConvexAllocation;

/** Successive convex approximation of the splits and shares, for fixed links. */
final class Sca {
  /** A path this much slighter than its request's main one would only hold its share still. */
  private static final double LEAST_PART = 1e-3;

  private static final int REFINING_ROUNDS = 3;

  /** Steps without a path that should be in use go on gaining a little for a long time. */
  private static final int STEPS_BETWEEN_ALLOCATIONS = 5;

  private final Slot slot;
  private final Objective objective;
  private final BitSet open;
  private Allocation allocation;
  private Score score;
  private int steps;

  /** Starts from the best rates at these shares. */
  Sca(Slot slot, Objective objective, BitSet open, double[] shares) {
    this.slot = slot;
    this.objective = objective;
    this.open = open;
    allocation = ConvexAllocation.withShares(slot, objective, open, shares);
    score = Score.of(slot, objective, allocation);
  }

  Allocation allocation() {
    return allocation;
  }

  Score score() {
    return score;
  }

  /**
   * Solves the subproblem at the present point, then re-optimises the paths' fractions of their
   * hops at the new shares. Tells whether that gained more than the margin, in seconds.
   */
  boolean step(double margin) {
    Score before = score;
    double[] shares = subproblem().solve();
    Allocation moved = withSameFractions(shares);
    keepIfBetter(moved);
    keepIfBetter(
        new RateRefinement(slot, objective, true)
            .from(flows(moved), withShares(shares), REFINING_ROUNDS));
    if (++steps % STEPS_BETWEEN_ALLOCATIONS == 0 || !score.beats(before, margin)) {
      // Refining cannot bring back a path that has lost its rate; a fresh allocation can.
      keepIfBetter(ConvexAllocation.withShares(slot, objective, open, allocation.share));
    }
    return score.beats(before, margin);
  }

  ScaSubproblem subproblem() {
    double[] parts = parts(allocation);
    for (int request = 0; request < slot.requests(); request++) {
      double main = 0;
      for (int path = slot.firstPath(request); path < slot.endPath(request); path++) {
        main = Math.max(main, parts[path]);
      }
      for (int path = slot.firstPath(request); path < slot.endPath(request); path++) {
        parts[path] = parts[path] < LEAST_PART * main ? 0 : parts[path];
      }
    }
    return new ScaSubproblem(slot, objective, allocation, parts);
  }

  private void keepIfBetter(Allocation candidate) {
    Score candidateScore = Score.of(slot, objective, candidate);
    if (candidateScore.beats(score, 0)) {
      allocation = candidate;
      score = candidateScore;
    }
  }

  private Allocation withShares(double[] shares) {
    Allocation empty = new Allocation(slot);
    System.arraycopy(shares, 0, empty.share, 0, shares.length);
    return empty;
  }

  Allocation withSameFractions(double[] shares) {
    double[] growth = new double[shares.length];
    for (int feeder = 0; feeder < shares.length; feeder++) {
      if (shares[feeder] > 0) {
        growth[feeder] =
            slot.feederRate(feeder).at(shares[feeder])
                / slot.feederRate(feeder).at(allocation.share[feeder]);
      }
    }
    Allocation moved = withShares(shares);
    for (int path = 0; path < slot.paths(); path++) {
      int feeder = slot.pathFeeder(path);
      moved.islRate[path] = allocation.islRate[path];
      moved.feederRate[path] =
          feeder == Slot.NONE ? 0 : allocation.feederRate[path] * growth[feeder];
    }
    return moved;
  }

  /** By path: its part ρ of the file, such that a request's paths end together. */
  private double[] parts(Allocation rates) {
    double[] times = Score.times(slot, objective, rates);
    double[] parts = new double[slot.paths()];
    for (int path = 0; path < parts.length; path++) {
      int request = slot.pathRequest(path);
      if (rates.rate(path) > 0) {
        double sending = Math.max(times[request] - Score.delay(slot, objective, path), 0);
        parts[path] = rates.rate(path) * sending / slot.bits(request);
      }
    }
    return parts;
  }

  /** By path: its claim on its hops, which is √B·ρ where propagation does not count. */
  private double[] flows(Allocation rates) {
    double[] flows = parts(rates);
    for (int request = 0; request < slot.requests(); request++) {
      double sum = 0;
      for (int path = slot.firstPath(request); path < slot.endPath(request); path++) {
        sum += flows[path] > 0 ? rates.rate(path) : 0;
      }
      for (int path = slot.firstPath(request); path < slot.endPath(request); path++) {
        if (flows[path] > 0) {
          flows[path] = Math.sqrt(flows[path] * slot.bits(request) * rates.rate(path) / sum);
        }
      }
    }
    return flows;
  }
}
