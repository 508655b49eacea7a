package org.sagin.solver.internal.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sagin.solver.Objective;
import org.sagin.solver.TooManyLinkSetsException;
import org.sagin.solver.internal.BandwidthRule;
import org.sagin.solver.internal.Candidates;
import org.sagin.solver.internal.Deadline;
import org.sagin.solver.internal.Score;
import org.sagin.solver.internal.Slot;

/**
 * Tries every maximal set of links. Parts of a slot that share no request, no station and no scarce
 * terminal do not affect each other, so their counts add up instead of multiplying.
 */
public final class ExhaustiveLinks {
  /** The most sets that are tried for one slot. */
  static final int MOST_SETS = 20_000;

  private static final double MOST_EXACT = 1e15;
  private static final double MOST_NAMED = 1e300;

  private final Slot slot;
  private final Objective objective;
  private final BandwidthRule rule;
  private BitSet best = new BitSet();
  private @Nullable Score bestScore;

  private ExhaustiveLinks(Slot slot, Objective objective, BandwidthRule rule) {
    this.slot = slot;
    this.objective = objective;
    this.rule = rule;
  }

  /**
   * The set that does best under the bandwidth rule.
   *
   * @throws TooManyLinkSetsException before trying any, where there are too many
   */
  public static BitSet best(Slot slot, Objective objective, BandwidthRule rule, Deadline deadline) {
    int[] links = Candidates.of(slot).stream().toArray();
    Groups groups = new Groups(slot);
    groups.joinRivals(links);
    IntUnaryOperator rivalry = groups.snapshot();
    groups.joinSharers();
    List<int[]> parts = split(links, groups.snapshot());
    refuseTooMany(slot, parts, rivalry);
    ExhaustiveLinks search = new ExhaustiveLinks(slot, objective, rule);
    for (int[] part : parts) {
      search.bestScore = null;
      new MaximalSets(slot, part)
          .visit(
              taken -> {
                search.attempt(part, taken);
                return !deadline.hasPassed();
              });
    }
    return search.best;
  }

  private void attempt(int[] part, boolean[] taken) {
    BitSet open = (BitSet) best.clone();
    for (int i = 0; i < part.length; i++) {
      open.set(part[i], taken[i]);
    }
    Score score = Score.of(slot, objective, rule.allocate(open));
    if (bestScore == null || score.beats(bestScore, 0)) {
      best = open;
      bestScore = score;
    }
  }

  /** A part has the product of the counts of its groups of rival links. */
  private static void refuseTooMany(Slot slot, List<int[]> parts, IntUnaryOperator rivalry) {
    double total = 0;
    boolean exact = true;
    for (int[] part : parts) {
      double product = 1;
      for (int[] rivals : split(part, rivalry)) {
        double count = new MaximalSets(slot, rivals).count(MOST_SETS);
        product = Math.min(product * count, MOST_NAMED);
        exact &= count <= MOST_SETS && product < MOST_EXACT;
      }
      total += product > 1 ? product : 0;
    }
    if (total > MOST_SETS) {
      throw new TooManyLinkSetsException(
          String.format(
              Locale.ROOT,
              "the exhaustive association would have to try %s%s maximal sets of links, and it"
                  + " tries at most %,d; plan fewer requests, or use the optimal association,"
                  + " which proves how close it comes",
              exact ? "" : "at least ",
              total < MOST_EXACT
                  ? String.format(Locale.ROOT, "%,.0f", total)
                  : "1e" + (int) Math.log10(total),
              MOST_SETS));
    }
  }

  private static List<int[]> split(int[] links, IntUnaryOperator groupOf) {
    Map<Integer, List<Integer>> groups = new TreeMap<>();
    for (int isl : links) {
      groups.computeIfAbsent(groupOf.applyAsInt(isl), group -> new ArrayList<>()).add(isl);
    }
    return groups.values().stream()
        .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
        .toList();
  }

  /** A union-find over the links, then the satellites, the stations and the requests. */
  private static final class Groups {
    private final Slot slot;
    private final int firstSatellite;
    private final int firstStation;
    private final int firstRequest;
    private final int[] parent;

    Groups(Slot slot) {
      this.slot = slot;
      firstSatellite = slot.problem().isls().size();
      firstStation = firstSatellite + slot.problem().satellites().size();
      firstRequest = firstStation + slot.problem().stations().size();
      parent = new int[firstRequest + slot.requests()];
      Arrays.setAll(parent, member -> member);
    }

    /** Joins links that meet at a satellite with too few terminals for all of them. */
    void joinRivals(int[] links) {
      int[] degrees = Candidates.degrees(slot, links);
      for (int isl : links) {
        for (int end : new int[] {slot.isl(isl).a(), slot.isl(isl).b()}) {
          if (degrees[end] > slot.terminals(end)) {
            join(isl, firstSatellite + end);
          }
        }
      }
    }

    /** Joins links whose paths share a request or a station's band. */
    void joinSharers() {
      for (int path = 0; path < slot.paths(); path++) {
        int request = firstRequest + slot.pathRequest(path);
        if (slot.pathIsl(path) != Slot.NONE) {
          join(slot.pathIsl(path), request);
        }
        if (slot.pathFeeder(path) != Slot.NONE) {
          join(firstStation + slot.feeder(slot.pathFeeder(path)).station(), request);
        }
      }
    }

    /** Each link's group as it is now. */
    IntUnaryOperator snapshot() {
      int[] roots = new int[firstSatellite];
      Arrays.setAll(roots, this::root);
      return isl -> roots[isl];
    }

    private void join(int one, int other) {
      parent[root(one)] = root(other);
    }

    private int root(int member) {
      int at = member;
      while (parent[at] != at) {
        parent[at] = parent[parent[at]];
        at = parent[at];
      }
      return at;
    }
  }
}
