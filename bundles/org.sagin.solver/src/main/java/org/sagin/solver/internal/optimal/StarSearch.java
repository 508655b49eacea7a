package org.sagin.solver.internal.optimal;

import java.util.Arrays;

/**
 * One star's best set of arms at given prices, with a proven lower bound on its priced cost: a
 * branch and bound whose bounds come from {@link ArmGain}.
 */
final class StarSearch {
  private static final int ROOT_STEPS = 12;
  private static final int INNER_STEPS = 4;
  private static final int PASSES = 24;

  private final Balancer balancer;
  private final ArmGain gains;
  private final Effort effort;
  private final Bands bands;
  private final Star star;
  private final Terms terms;
  private final double[] left;
  private final double tolerance;
  private final long stopAt;
  private Choice best;
  private double bestCost;
  private double bound = Double.POSITIVE_INFINITY;

  /**
   * What a star may choose, and at what prices.
   *
   * @param forced the arms that must be open
   * @param free the arms that may be
   * @param most how many may be open in all
   * @param armPrice by arm
   * @param penalty for each unserved request
   * @param mayDrop whether a request with a lane may go unserved too
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Terms(
      int[] forced, int[] free, int most, double[] armPrice, double penalty, boolean mayDrop) {}

  /**
   * Searches from a known choice, until what is left cannot beat the best by a fraction of its cost
   * or the work is spent.
   */
  StarSearch(Tools tools, Bands bands, Choice known, Terms terms, double fraction, int work) {
    balancer = tools.balancer();
    gains = tools.gains();
    effort = tools.effort();
    this.bands = bands;
    this.terms = terms;
    star = known.star;
    left = new double[star.requests()];
    stopAt = effort.spent() + work;
    best = known;
    tolerance = fraction * known.pricedCost(bands);
    bestCost = cost(known);
    Ranking candidates = new Ranking(terms.free().length);
    for (int arm : terms.free()) {
      candidates.add(arm, 0);
    }
    double[] worth = new double[star.requests()];
    balancer.worth(known, bands, worth);
    explore(terms.forced(), candidates, worth, ROOT_STEPS);
  }

  Choice best() {
    return best;
  }

  double bound() {
    return Math.min(bound, bestCost);
  }

  /** Covers the sets that hold these arms and any of the candidates. */
  private void explore(int[] arms, Ranking candidates, double[] worth, int steps) {
    int room = terms.most() - arms.length;
    double base = tighten(arms, candidates, worth, room > 1 ? steps : 1);
    if (closes(base - candidates.positiveSum(0, room))) {
      return;
    }
    if (room == 1) {
      finish(arms, candidates, base);
      return;
    }
    for (int place = 0; room > 0 && place < candidates.count; place++) {
      double rest = candidates.positiveSum(place + 1, room - 1);
      candidates.order(place + 1);
      double with = base - candidates.score[place];
      if (closes(with - rest)) {
        break;
      }
      double allButOne = with - candidates.positiveSum(place + 1, room - 2);
      Ranking later = new Ranking(candidates.count - place - 1);
      for (int other = place + 1; other < candidates.count; other++) {
        if (other < place + room - 1 || !cannotWin(allButOne - candidates.score[other])) {
          later.add(candidates.item[other], 0);
        }
      }
      explore(Choice.toggle(arms, candidates.item[place]), later, worth.clone(), INNER_STEPS);
    }
    if (!closes(base)) {
      evaluate(arms, worth);
    }
  }

  /** With room for one more arm, the set's own worths give a second, sharp bound on each. */
  private void finish(int[] arms, Ranking candidates, double base) {
    double[] own = new double[star.requests()];
    evaluate(arms, own);
    double ownBase = base(arms, own);
    Ranking hopes = new Ranking(candidates.count);
    for (int place = 0; place < candidates.count; place++) {
      double first = base - candidates.score[place];
      if (!cannotWin(first)) {
        int arm = candidates.item[place];
        hopes.add(arm, -Math.max(first, ownBase - gain(arm, own)));
      }
    }
    for (int place = 0; place < hopes.count; place++) {
      hopes.order(place + 1);
      if (closes(-hopes.score[place])) {
        break;
      }
      evaluate(Choice.toggle(arms, hopes.item[place]), own);
    }
  }

  /**
   * Moves the worths to raise the bound, by subgradient steps, and scores the candidates by their
   * gain. Gives the bound before any candidate's gain is taken off.
   */
  private double tighten(int[] arms, Ranking candidates, double[] worth, int steps) {
    int room = terms.most() - arms.length;
    double[] limit = limits(arms);
    double[] kept = worth;
    double keptBound = Double.NEGATIVE_INFINITY;
    double stride = 1.2;
    for (int step = 1; ; step++) {
      for (int request = 0; request < worth.length; request++) {
        worth[request] = Math.min(worth[request], limit[request]);
      }
      double base = score(arms, candidates, worth);
      double reached = base - candidates.positiveSum(0, room);
      boolean better = reached > keptBound;
      if (better && steps > 1) {
        keptBound = reached;
        kept = worth.clone();
      }
      stride *= better ? 1 : 0.5;
      if (step == steps
          || reached >= bestCost - tolerance
          || effort.spent() > stopAt
          || !move(candidates, room, worth, limit, stride * (bestCost - reached))) {
        if (better) {
          return base;
        }
        System.arraycopy(kept, 0, worth, 0, worth.length);
        return score(arms, candidates, worth);
      }
    }
  }

  private double score(int[] arms, Ranking candidates, double[] worth) {
    for (int place = 0; place < candidates.count; place++) {
      candidates.rescore(place, gain(candidates.item[place], worth));
    }
    return base(arms, worth);
  }

  /** Raises the worth of what the best arms leave uncarried, and lowers what they carry twice. */
  private boolean move(Ranking candidates, int room, double[] worth, double[] limit, double rise) {
    for (int place = 0;
        place < Math.min(room, candidates.count) && candidates.score[place] > 0;
        place++) {
      gains.of(star, candidates.item[place], worth, bands);
      gains.subtractCarried(left);
    }
    double norm = 0;
    for (int request = 0; request < worth.length; request++) {
      if (left[request] > 0 && worth[request] >= limit[request]) {
        left[request] = 0;
      }
      norm += star.size[request] * left[request] * left[request];
    }
    if (norm < 1e-9) {
      return false;
    }
    for (int request = 0; request < worth.length; request++) {
      worth[request] =
          Math.max(
              worth[request] / 2,
              Math.min(
                  2 * worth[request] + rise,
                  worth[request] + rise / norm * star.size[request] * left[request]));
    }
    return true;
  }

  /** The bound for exactly these arms. Leaves what they do not carry in {@link #left}. */
  private double base(int[] arms, double[] worth) {
    Arrays.fill(left, 1);
    double base = 0;
    for (double each : worth) {
      base += each;
    }
    for (int arm : arms) {
      base -= gain(arm, worth);
      gains.subtractCarried(left);
    }
    return base;
  }

  private double gain(int arm, double[] worth) {
    return gains.of(star, arm, worth, bands) - terms.armPrice()[arm];
  }

  /** No request is worth more than what it can have without a further arm. */
  private double[] limits(int[] arms) {
    double[] limit = new double[star.requests()];
    if (star.needsLinks()) {
      Arrays.fill(limit, terms.penalty());
      for (int index = 0; !terms.mayDrop() && index < arms.length; index++) {
        for (int request : star.arms[arms[index]].users()) {
          limit[request] = Double.POSITIVE_INFINITY;
        }
      }
    } else {
      double price = bands.price(star.feeder);
      for (int request = 0; request < limit.length; request++) {
        limit[request] = star.feederDelay + star.size[request] * price;
      }
    }
    return limit;
  }

  /** Costs exactly these arms, and gives the worths that prove it. */
  private void evaluate(int[] arms, double[] worth) {
    Choice choice = Arrays.equals(arms, best.arms) ? new Choice(best) : new Choice(star, arms);
    balancer.balance(choice, bands, 0, PASSES, tolerance / best.pricedCost(bands) / 2);
    double cost = cost(choice);
    if (cost < bestCost) {
      best = choice;
      bestCost = cost;
    }
    balancer.worth(choice, bands, worth);
    double[] limit = limits(arms);
    for (int request = 0; request < worth.length; request++) {
      worth[request] = Math.min(worth[request], limit[request]);
    }
    bound = Math.min(bound, base(arms, worth));
  }

  private double cost(Choice choice) {
    double cost = choice.pricedCost(bands) + terms.penalty() * choice.unserved;
    for (int arm : choice.arms) {
      cost += terms.armPrice()[arm];
    }
    return cost;
  }

  /** Whether sets with this bound need no look; if so, the bound counts towards the result. */
  private boolean cannotWin(double theirBound) {
    if (theirBound < bestCost - tolerance) {
      return false;
    }
    bound = Math.min(bound, theirBound);
    return true;
  }

  /** As {@link #cannotWin}, and true for all once the work is spent. */
  private boolean closes(double theirBound) {
    if (effort.spent() > stopAt) {
      bound = Math.min(bound, theirBound);
      return true;
    }
    return cannotWin(theirBound);
  }
}
