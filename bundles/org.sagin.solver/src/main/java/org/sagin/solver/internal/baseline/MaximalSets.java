package org.sagin.solver.internal.baseline;

import java.util.Arrays;
import java.util.function.Predicate;
import org.sagin.solver.internal.Buckets;
import org.sagin.solver.internal.Slot;

/**
 * Walks through the sets of links that keep the terminal limits and have room for no further one.
 */
final class MaximalSets {
  private final int[] links;

  /** Link i joins ends[2i] and ends[2i + 1]. */
  private final int[] ends;

  private final Buckets endsAt;
  private final int[] free;
  private final int[] undecided;
  private final boolean[] taken;
  private int decided;

  MaximalSets(Slot slot, int[] links) {
    this.links = links;
    int satellites = slot.problem().satellites().size();
    ends = new int[2 * links.length];
    free = new int[satellites];
    undecided = new int[satellites];
    for (int end = 0; end < ends.length; end++) {
      ends[end] = end % 2 == 0 ? slot.isl(links[end / 2]).a() : slot.isl(links[end / 2]).b();
      free[ends[end]] = slot.terminals(ends[end]);
      undecided[ends[end]]++;
    }
    endsAt = new Buckets(satellites, ends);
    taken = new boolean[links.length];
  }

  /** The number of sets; where that is above the limit, a lower bound that is above it too. */
  double count(int limit) {
    double atLeast = countByStars();
    if (atLeast > limit) {
      return atLeast;
    }
    int[] count = {0};
    visit(set -> ++count[0] <= limit);
    return count[0];
  }

  /**
   * A lower bound. Some satellites each reserve a terminal at their neighbours, and can then fill
   * their own from these freely. Each way to do so grows into a different maximal set.
   */
  private double countByStars() {
    int[] spare = free.clone();
    double ways = 1;
    for (int centre = 0; centre < spare.length; centre++) {
      int terminals = free[centre];
      int[] reach = Arrays.stream(endsAt.of(centre)).filter(e -> spare[ends[e ^ 1]] > 0).toArray();
      if (spare[centre] == terminals && reach.length > terminals) {
        spare[centre] = 0;
        Arrays.stream(reach).forEach(end -> spare[ends[end ^ 1]]--);
        for (int chosen = 1; chosen <= terminals; chosen++) {
          ways = ways * (reach.length - terminals + chosen) / chosen;
        }
      }
    }
    return ways;
  }

  /** Shows each set, as a flag for each of the links, until the visitor returns false. */
  void visit(Predicate<boolean[]> visitor) {
    boolean viable = true;
    while (true) {
      while (viable && decided < links.length) {
        viable = decide(free[ends[2 * decided]] > 0 && free[ends[2 * decided + 1]] > 0);
      }
      if (viable && !visitor.test(taken)) {
        return;
      }
      do {
        if (decided == 0) {
          return;
        }
      } while (!undo());
      viable = decide(false);
    }
  }

  /** Takes or leaves the next link, and tells whether the set can still become maximal. */
  private boolean decide(boolean take) {
    int link = decided++;
    taken[link] = take;
    for (int end = 2 * link; end <= 2 * link + 1; end++) {
      undecided[ends[end]]--;
      free[ends[end]] -= take ? 1 : 0;
    }
    return take || (canShutOut(ends[2 * link]) && canShutOut(ends[2 * link + 1]));
  }

  /** Takes back the last decision, and tells whether its link had been taken. */
  private boolean undo() {
    int link = --decided;
    for (int end = 2 * link; end <= 2 * link + 1; end++) {
      undecided[ends[end]]++;
      free[ends[end]] += taken[link] ? 1 : 0;
    }
    return taken[link];
  }

  /** Every link left out here needs an end that can still run out of terminals. */
  private boolean canShutOut(int satellite) {
    if (canFill(satellite)) {
      return true;
    }
    for (int end : endsAt.of(satellite)) {
      if (end / 2 < decided && !taken[end / 2] && !canFill(ends[end ^ 1])) {
        return false;
      }
    }
    return true;
  }

  private boolean canFill(int satellite) {
    return free[satellite] <= undecided[satellite];
  }
}
