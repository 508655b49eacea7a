package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

import java.util.Comparator;
import java.util.PriorityQueue;

/** Branch and bound on one part's links, the branch with the least bound first. */
final class PartSearch {

  /** Rounds of pricing at the root, and in a branch, which starts from its parent's prices. */
  private static final int ROOT_ROUNDS = 6;

  private static final int BRANCH_ROUNDS = 2;

  /** While the bound could still rise by this fraction, cheap rounds go on for longer. */
  private static final double UNSETTLED = 5e-3;

  /** By this factor at most, and only while they take no more work than this each on average. */
  private static final int MOST_ROUNDS = 4;

  private static final long ROUND_WORK = 60_000;

  /**
   * At the root, dear rounds go on as well while the bound could rise by this fraction. In an
   * overloaded slot the prices have far to climb, and no branching makes up for that.
   */
  private static final double FAR_OFF = 0.02;

  /** A star is searched to within this fraction of its cost, however far off the prices are. */
  private static final double ROUGHEST = 0.02;

  /** The quick rounds, at most, before each that proves a bound. */
  private static final int QUICK_ROUNDS = 4;

  /** The most work on one star's proof, in passes over its paths. */
  private static final int PASSES = 400;

  private final Effort effort;
  private final double gap;
  private final MostServed served;
  private final Incumbent incumbent;
  private final PriorityQueue<Branch> branches =
      new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));

  /** The least bound of the branches that cannot be split. */
  private double floor = Double.POSITIVE_INFINITY;

  private record Branch(Relaxation relaxation, double bound) {}

  PartSearch(Part part, double gap, Effort effort, boolean derated) {
    this.effort = effort;
    this.gap = gap;
    long began = effort.spent();
    served = new MostServed(part, effort);
    Tactics tactics = Tactics.of(derated, served);
    PartKernels kernels = PartKernels.of(part, effort, tactics);
    incumbent = new Incumbent(part, served, kernels);
    examine(new Relaxation(part, served, kernels), 0, true);
    Patience patience = new Patience(effort, gap, tactics, effort.spent() - began);
    while (!branches.isEmpty()
        && !isClosed(branches.element().bound())
        && patience.lasts(1 - branches.element().bound() / incumbent.cost())) {
      Branch branch = branches.remove();
      int link = branch.relaxation().mostDoubtfulLink();
      if (link == NONE) {
        floor = Math.min(floor, branch.bound());
      } else {
        examine(new Relaxation(branch.relaxation(), link, true), branch.bound(), false);
        examine(new Relaxation(branch.relaxation(), link, false), branch.bound(), false);
      }
    }
  }

  LinkSet links() {
    return incumbent.finish(gap);
  }

  boolean servesMost() {
    return served.isProven();
  }

  double bound() {
    return Math.min(floor, branches.isEmpty() ? floor : branches.element().bound());
  }

  private void examine(Relaxation relaxation, double inherited, boolean root) {
    int rounds = root ? ROOT_ROUNDS : BRANCH_ROUNDS;
    double bound = inherited;
    double tolerance = Math.max(gap, 1e-6) / 2;
    double distance = Double.POSITIVE_INFINITY;
    long stopAt = effort.spent() + ROUND_WORK * rounds;
    for (int round = 1;
        round <= MOST_ROUNDS * rounds && !isClosed(bound) && !effort.timeIsUp();
        round++) {
      boolean worthMore =
          effort.spent() <= stopAt
              ? distance >= UNSETTLED * bound
              : root && distance >= FAR_OFF * bound;
      if (round > rounds && !worthMore) {
        break;
      }
      double size = relaxation.size();
      for (int quick = 0; quick < QUICK_ROUNDS; quick++) {
        distance = relaxation.explore(precision(tolerance, distance / size / 8));
        relaxation.settle();
        if (distance <= 3 * tolerance * size) {
          break;
        }
      }
      Relaxation.Pricing pricing =
          relaxation.price(precision(tolerance, distance / size / 16), PASSES);
      bound = Math.max(bound, pricing.bound());
      distance = pricing.distance();
      if (distance <= tolerance * bound * (2 * round - 1) + pricing.unsearched() / 4) {
        break;
      }
      relaxation.settle();
    }
    if (!isClosed(bound)) {
      incumbent.round(relaxation, bound * (1 + gap));
    }
    branches.add(new Branch(relaxation, bound));
  }

  /**
   * How closely to search the stars: prices that are still in doubt are not worth an exact answer.
   */
  private static double precision(double tolerance, double doubt) {
    return Math.max(tolerance / 2, Math.min(ROUGHEST, doubt));
  }

  private boolean isClosed(double bound) {
    return bound >= incumbent.cost() * (1 - gap);
  }
}
