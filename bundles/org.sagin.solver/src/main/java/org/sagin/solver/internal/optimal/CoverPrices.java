package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sagin.solver.internal.optimal.StarCover.Cover;

/**
 * Prices of terminals, in requests, that bound how many a group of stars can serve: at any prices,
 * no more than the terminals' worth and each star's best set's together. A link that stars at both
 * its ends can use has its price split between them. Subgradient steps bring the bound down.
 */
final class CoverPrices {
  private static final int STEPS = 500;
  private static final int PATIENCE = 10;
  private static final double MEMORY = 0.8;
  private static final double SHRINK = 0.5;
  private static final double LEAST_STRIDE = 0.05;
  private static final double ROUNDING = 1e-6;

  private final Part part;
  private final Effort effort;
  private final Star[] stars;
  private final StarCover[] covers;
  private final double[][] armPrices;

  /** By link: the place of its multiplier, which moves price to its first end; or NONE. */
  private final int[] split;

  /** The satellites' prices, then the splits. */
  private double[] prices;

  /** The terminals in use past the limit, and for a split by how much more its first end wants. */
  private final double[] excess;

  private final double[] bestWorth;
  private double bound;

  /** Lowers the bound until it proves a known count the best, or falls no further. */
  CoverPrices(Part part, BitSet group, int known, Effort effort) {
    this.part = part;
    this.effort = effort;
    stars = group.stream().mapToObj(star -> part.stars[star]).toArray(Star[]::new);
    covers = new StarCover[stars.length];
    armPrices = new double[stars.length][];
    bestWorth = new double[stars.length];
    split = new int[part.links()];
    Arrays.fill(split, NONE);
    int count = part.satellites();
    for (int index = 0; index < stars.length; index++) {
      Star star = stars[index];
      covers[index] = new StarCover(star, part.terminals[star.satellite], request -> true);
      armPrices[index] = new double[star.arms.length];
      for (Star.Arm arm : star.arms) {
        int other = part.userAt(arm.end() ^ 1);
        if (other != NONE && group.get(other) && split[arm.link()] == NONE) {
          split[arm.link()] = count++;
        }
      }
    }
    prices = new double[count];
    excess = new double[count];
    descend(known);
  }

  /** No links serve more of the group's requests. */
  int most() {
    return (int) (bound + ROUNDING);
  }

  int stars() {
    return stars.length;
  }

  Star star(int index) {
    return stars[index];
  }

  /** The star's sets that could be part of a plan that serves this many. */
  List<Cover> covers(int index, int served) {
    return covers[index].allFrom(armPrices[index], bestWorth[index] - (bound + ROUNDING - served));
  }

  /** Whether the last list of the star's {@link #covers} has them all. */
  boolean listedAll(int index) {
    return covers[index].wasWhole();
  }

  private void descend(int known) {
    bound = evaluate();
    double[] best = prices.clone();
    double[] direction = excess.clone();
    double value = bound;
    double stride = 1;
    for (int step = 0, stalled = 0;
        step < STEPS && stride > LEAST_STRIDE && most() > known && !effort.timeIsUp();
        step++) {
      double norm = 0;
      for (int index = 0; index < prices.length; index++) {
        boolean atFloor = index < part.satellites() && prices[index] == 0;
        double slope = atFloor ? Math.max(0, excess[index]) : excess[index];
        direction[index] = MEMORY * (step == 0 ? 0 : direction[index]) + slope;
        norm += direction[index] * direction[index];
      }
      if (norm < ROUNDING) {
        break;
      }
      double length = stride * (value - known) / norm;
      for (int index = 0; index < prices.length; index++) {
        double moved = prices[index] + length * direction[index];
        prices[index] = index < part.satellites() ? Math.max(0, moved) : moved;
      }
      value = evaluate();
      if (value < bound) {
        bound = value;
        best = prices.clone();
        stalled = 0;
      } else if (++stalled == PATIENCE) {
        stride *= SHRINK;
        stalled = 0;
      }
    }
    prices = best;
    bound = evaluate();
  }

  /** The bound at the present prices. */
  private double evaluate() {
    double value = 0;
    Arrays.fill(excess, 0);
    for (int satellite = 0; satellite < part.satellites(); satellite++) {
      value += prices[satellite] * part.terminals[satellite];
      excess[satellite] = -part.terminals[satellite];
    }
    for (int index = 0; index < stars.length; index++) {
      Star star = stars[index];
      for (int arm = 0; arm < star.arms.length; arm++) {
        armPrices[index][arm] = price(star, star.arms[arm]);
      }
      for (int arm : covers[index].best(armPrices[index]).arms()) {
        use(star, star.arms[arm]);
      }
      bestWorth[index] = covers[index].most();
      value += bestWorth[index];
      effort.spend(covers[index].takeWork());
    }
    return value;
  }

  private double price(Star star, Star.Arm arm) {
    double whole = prices[star.satellite] + prices[part.neighbour(arm)];
    int place = split[arm.link()];
    if (place == NONE) {
      return whole;
    }
    prices[place] = Math.max(-whole / 2, Math.min(whole / 2, prices[place]));
    return whole / 2 + (arm.end() % 2 == 0 ? prices[place] : -prices[place]);
  }

  private void use(Star star, Star.Arm arm) {
    int place = split[arm.link()];
    excess[star.satellite] += place == NONE ? 1 : 0.5;
    excess[part.neighbour(arm)] += place == NONE ? 1 : 0.5;
    if (place != NONE) {
      excess[place] += arm.end() % 2 == 0 ? 1 : -1;
    }
  }
}
