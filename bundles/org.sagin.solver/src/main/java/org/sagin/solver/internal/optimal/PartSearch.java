package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

import java.util.Comparator;
import java.util.PriorityQueue;

/** Branch and bound on one part's links, the branch with the least bound first. */
final class PartSearch {
  static final boolean LOG = Boolean.getBoolean("log");
  private static final int ROOT_ROUNDS = Integer.getInteger("rounds", 24);
  private static final int BRANCH_ROUNDS = Integer.getInteger("brounds", 6);
  private static final int SWEEPS = Integer.getInteger("sweeps", 6);
  private static final int QUICK_PRICING = Integer.getInteger("quick", 20);
  private static final int FULL_PRICING = Integer.getInteger("full", 400);
  private static final long WORK = Integer.getInteger("work", 100_000);

  private final Effort effort;
  private final double gap;
  private final Incumbent incumbent;
  private final PriorityQueue<Branch> branches =
      new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));

  /** The least bound of the branches that cannot be split. */
  private double floor = Double.POSITIVE_INFINITY;

  private record Branch(Relaxation relaxation, double bound) {}

  PartSearch(Part part, double gap, Effort effort) {
    this.effort = effort;
    this.gap = gap;
    long stopAt = effort.spent() + (long) (WORK * Math.max(1, 1e-3 / Math.max(gap, 1e-6)));
    Tools tools = Tools.of(part, effort);
    long t0 = System.nanoTime();
    MostServed served = new MostServed(part, effort);
    if (LOG)
      System.err.printf(
          "part stars %d links %d cover %.2f ms%n",
          part.stars.length, part.links(), (System.nanoTime() - t0) / 1e6);
    incumbent = new Incumbent(part, served, tools);
    examine(new Relaxation(part, served, tools), 0, ROOT_ROUNDS);
    while (!branches.isEmpty()
        && !isClosed(branches.element().bound())
        && effort.spent() < stopAt
        && !effort.timeIsUp()) {
      Branch branch = branches.remove();
      int link = branch.relaxation().mostDoubtfulLink();
      if (link == NONE) {
        floor = Math.min(floor, branch.bound());
      } else {
        examine(new Relaxation(branch.relaxation(), link, true), branch.bound(), BRANCH_ROUNDS);
        examine(new Relaxation(branch.relaxation(), link, false), branch.bound(), BRANCH_ROUNDS);
      }
    }
  }

  LinkSet links() {
    return incumbent.finish(gap);
  }

  double bound() {
    return Math.min(floor, branches.isEmpty() ? floor : branches.element().bound());
  }

  private void examine(Relaxation relaxation, double inherited, int rounds) {
    double bound = inherited;
    double tolerance = Math.max(gap, 1e-6) / 2;
    boolean near = false;
    for (int round = 0; round <= rounds && !isClosed(bound) && !effort.timeIsUp(); round++) {
      for (int sweep = 0; sweep < SWEEPS && (round > 0 || inherited > 0); sweep++) {
        relaxation.sweep();
      }
      boolean full = near || round == rounds;
      Relaxation.Pricing pricing =
          relaxation.price(tolerance / 2, full ? FULL_PRICING : QUICK_PRICING);
      bound = Math.max(bound, pricing.bound());
      if (LOG)
        System.err.printf(
            "  round %d bound %.6f distance %.6f work %d%s%n",
            round, pricing.bound(), pricing.distance(), effort.spent(), full ? " full" : "");
      near = pricing.distance() <= tolerance * bound;
      if (near && (full || pricing.unsearched() <= tolerance * bound)) {
        break;
      }
    }
    if (!isClosed(bound)) {
      incumbent.round(relaxation, bound * (1 + gap));
    }
    if (LOG)
      System.err.printf(
          " node bound %.6f incumbent %.6f work %d%n", bound, incumbent.cost(), effort.spent());
    branches.add(new Branch(relaxation, bound));
  }

  private boolean isClosed(double bound) {
    return bound >= incumbent.cost() * (1 - gap);
  }
}
