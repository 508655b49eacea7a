package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One star's best set of arms at given prices, with a proven lower bound on its priced cost: swaps
 * from a known set, then branch and bound.
 */
final class StarSearch {
  private static final int ROOT_STEPS = 30;
  private static final int INNER_STEPS = 6;
  private static final int SWAP_TRIES = 2;
  private static final int PASSES = 3;
  private static final int MOST_CHECKS = 8;

  private final PartKernels kernels;
  private final StarTerms terms;
  private final double fraction;
  private final double tolerance;

  private @Nullable StarCover cover;
  private long stopAt;
  private StarBound root;
  private Choice best;
  private double bestCost;

  /** The least bound of the sets that have been dealt with. */
  private double bound = Double.POSITIVE_INFINITY;

  /** Swaps arms of a known choice while that gains more than a fraction of its cost. */
  StarSearch(PartKernels kernels, StarTerms terms, Choice known, double fraction) {
    this.kernels = kernels;
    this.terms = terms;
    this.fraction = fraction;
    best = known;
    bestCost = terms.cost(known);
    tolerance = fraction * known.pricedCost(terms.bands);
    if (kernels.tactics().dropsArms()) {
      dropIdlers();
    }
    root = rootAtBest();
    while (root.value() < cutoff() && swap(root)) {
      root = rootAtBest();
    }
  }

  /**
   * Searches on, until what is left cannot beat the best by that fraction or the work is spent.
   *
   * @param passes the work, in passes over the star's paths
   * @return a lower bound on the priced cost of every set
   */
  double prove(int passes) {
    stopAt = kernels.effort().spent() + (long) passes * (terms.star.paths + 20);
    explore(root, ROOT_STEPS);
    return Math.min(bound, bestCost);
  }

  Choice best() {
    return best;
  }

  private StarBound rootAtBest() {
    return new StarBound(
        terms, kernels.gains(), terms.forced, Ranking.of(terms.free), worths(best));
  }

  /** Closes the best set's arms, the weakest first, while they save less than their price. */
  private void dropIdlers() {
    Choice before;
    do {
      before = best;
      int weakest = weakest(before, arm -> terms.price(arm) > tolerance, -tolerance);
      if (weakest != NONE) {
        evaluate(Choice.toggle(before.arms, weakest));
      }
    } while (best != before);
  }

  /**
   * Tries the outside arms that gain most at the best set's worths, each for the weakest inside.
   */
  private boolean swap(StarBound atBest) {
    Choice before = best;
    Ranking ranked = atBest.candidates;
    for (int place = 0, tries = 0; place < ranked.count && tries < SWAP_TRIES; place++) {
      ranked.order(place + 1);
      int arm = ranked.item[place];
      if (ranked.score[place] <= tolerance) {
        break;
      }
      if (!before.has(arm)) {
        tries++;
        int[] arms = Choice.toggle(before.arms, arm);
        evaluate(arms.length > terms.most ? Choice.toggle(arms, displaced(arms, arm)) : arms);
        if (bestCost < terms.cost(before) - tolerance) {
          return true;
        }
      }
    }
    return false;
  }

  private int displaced(int[] arms, int newcomer) {
    Choice wide = new Choice(terms.star, arms);
    wide.takeFlowsFrom(best);
    kernels.balancer().balance(wide, terms.bands, 0, 2, fraction);
    int weakest = weakest(wide, arm -> arm != newcomer, Double.POSITIVE_INFINITY);
    return weakest == NONE ? newcomer : weakest;
  }

  /** Of some arms, the free one whose closing loses least, if that is below a limit; or NONE. */
  private int weakest(Choice choice, IntPredicate among, double limit) {
    int weakest = NONE;
    double least = limit;
    for (int lane = 0; lane < choice.arms.length; lane++) {
      int arm = choice.arms[lane];
      if (among.test(arm) && Arrays.binarySearch(terms.forced, arm) < 0) {
        double loss = kernels.balancer().lossWithout(choice, lane, terms) - terms.price(arm);
        if (loss < least) {
          weakest = arm;
          least = loss;
        }
      }
    }
    return weakest;
  }

  private void explore(StarBound node, int steps) {
    if (node.room > 1 && kernels.effort().spent() <= stopAt) {
      if (node.value() < cutoff()) {
        dropArmsThatServeTooFew(node);
      }
      node.raise(steps, cutoff(), bestCost);
      bound = Math.min(bound, node.dropped());
    }
    if (closes(node.value())) {
      return;
    }
    if (node.room == 1) {
      finish(node);
      return;
    }
    Ranking ranked = node.candidates;
    for (int place = 0; node.room > 0 && place < ranked.count; place++) {
      ranked.order(place + 1);
      double with = node.base() - ranked.score[place];
      if (closes(with - ranked.positiveSum(place + 1, node.room - 1))) {
        break;
      }
      double allButOne = with - ranked.positiveSum(place + 1, node.room - 2);
      Ranking later = new Ranking(ranked.count - place - 1);
      for (int other = place + 1; other < ranked.count; other++) {
        if (other < place + node.room - 1 || !cannotWin(allButOne - ranked.score[other])) {
          later.add(ranked.item[other], 0);
        }
      }
      explore(
          new StarBound(
              terms,
              kernels.gains(),
              Choice.toggle(node.arms, ranked.item[place]),
              later,
              node.worth.clone()),
          INNER_STEPS);
    }
    if (!closes(node.base())) {
      bound = Math.min(bound, evaluate(node.arms).base());
    }
  }

  /** Where few sets serve enough, prices alone would rule the others out far too slowly. */
  private void dropArmsThatServeTooFew(StarBound node) {
    if (terms.mustServe < 2) {
      return;
    }
    if (cover == null) {
      cover = new StarCover(terms.star, terms.most, request -> true);
    }
    IntPredicate completes = cover.completing(node.arms, node.room, terms.mustServe);
    for (int place = node.candidates.count - 1; place >= 0; place--) {
      if (!completes.test(node.candidates.item[place])) {
        node.candidates.remove(place);
      }
    }
    kernels.effort().spend(cover.takeWork());
  }

  /** With room for one more arm, each set that is costed gives a further bound on the others. */
  private void finish(StarBound node) {
    Ranking hopes = new Ranking(node.candidates.count);
    for (int place = 0; place < node.candidates.count; place++) {
      double first = node.base() - node.candidates.score[place];
      if (!cannotWin(first)) {
        hopes.add(node.candidates.item[place], -first);
      }
    }
    if (!cannotWin(node.base())) {
      bound = Math.min(bound, evaluate(node.arms).base());
    }
    for (int place = 0; place < hopes.count; place++) {
      hopes.order(place + 1);
      if (closes(-hopes.score[place])) {
        break;
      }
      StarBound costed = evaluate(Choice.toggle(node.arms, hopes.item[place]));
      bound = Math.min(bound, costed.base());
      StarBound others =
          new StarBound(terms, kernels.gains(), node.arms, Ranking.NONE, costed.worth);
      for (int other = place + 1; other < hopes.count; other++) {
        hopes.score[other] =
            Math.min(hopes.score[other], others.gain(hopes.item[other]) - others.base());
      }
    }
  }

  /** Costs exactly these arms, as closely as it takes to tell whether they beat the best. */
  private StarBound evaluate(int[] arms) {
    Choice choice = new Choice(terms.star, arms);
    choice.takeFlowsFrom(best);
    for (int check = 1; ; check++) {
      kernels.balancer().balance(choice, terms.bands, 0, PASSES, fraction / 2);
      StarBound proof = new StarBound(terms, kernels.gains(), arms, Ranking.NONE, worths(choice));
      double cost = terms.cost(choice);
      if (check == MOST_CHECKS || proof.base() >= Math.min(cost, bestCost) - tolerance) {
        if (cost < bestCost) {
          best = choice;
          bestCost = cost;
        }
        return proof;
      }
    }
  }

  private double[] worths(Choice choice) {
    double[] worth = new double[terms.star.requests()];
    kernels.balancer().worth(choice, terms.bands, worth);
    return worth;
  }

  private double cutoff() {
    return bestCost - tolerance;
  }

  /** Whether sets with this bound need no look; if so, the bound counts towards the result. */
  private boolean cannotWin(double theirBound) {
    if (theirBound < cutoff()) {
      return false;
    }
    bound = Math.min(bound, theirBound);
    return true;
  }

  /** As {@link #cannotWin}, and true for all once the work is spent. */
  private boolean closes(double theirBound) {
    if (kernels.effort().spent() > stopAt) {
      bound = Math.min(bound, theirBound);
      return true;
    }
    return cannotWin(theirBound);
  }
}
