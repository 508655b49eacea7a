package org.sagin.solver.internal.optimal;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * The few arms of one star that serve the most of its requests, by branch and bound. Arms may have
 * prices, in requests: a set's worth is then what it serves less what it costs.
 */
final class StarCover {
  /** The arms looked at in one search. */
  private static final int MOST_WORK = 50_000;

  private static final double ROUNDING = 1e-9;

  private final int words;

  /** By arm and word: a bit for each request that it serves. */
  private final long[] serves;

  /** By arm: the first that serves the same requests. */
  private final int[] firstAlike;

  /** By depth and word: the requests that are served, or do not count. */
  private final long[] done;

  private final long[] unwanted;
  private final int wantedCount;
  private final Ranking[] rankings;
  private final int[] chosen;
  private final int[] cheapestAlike;
  private final List<Cover> found = new ArrayList<>();
  private double[] price = {};

  private int terminals;
  private int reachable;
  private int work;
  private long untaken;

  /** Sets are wanted above this worth. */
  private double floor;

  /** Whether all of them are, rather than the best. */
  private boolean listing;

  /** A set of arms, each of which adds to what the earlier ones serve. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Cover(int[] arms, int served, double worth) {
    static final Cover EMPTY = new Cover(new int[0], 0, 0);
  }

  /** For a star with at most this many terminals, counting only the wanted requests. */
  StarCover(Star star, int terminals, IntPredicate wanted) {
    chosen = new int[Math.min(terminals, Math.min(star.arms.length, star.requests()))];
    words = (star.requests() + 63) / 64;
    serves = new long[star.arms.length * words];
    firstAlike = new int[star.arms.length];
    cheapestAlike = new int[star.arms.length];
    done = new long[(chosen.length + 1) * words];
    unwanted = new long[words];
    rankings = new Ranking[chosen.length + 1];
    Arrays.setAll(rankings, depth -> new Ranking(star.arms.length));
    Map<IntBuffer, Integer> first = new HashMap<>();
    for (int arm = 0; arm < star.arms.length; arm++) {
      firstAlike[arm] = first.merge(IntBuffer.wrap(star.arms[arm].users()), arm, Math::min);
      for (int request : star.arms[arm].users()) {
        serves[arm * words + request / 64] |= 1L << request;
      }
    }
    int count = 0;
    for (int request = 0; request < star.requests(); request++) {
      if (wanted.test(request)) {
        count++;
      } else {
        unwanted[request / 64] |= 1L << request;
      }
    }
    wantedCount = count;
  }

  /** The set of most worth. An infinite price bars an arm; of arms that tie, the first is used. */
  Cover best(double[] armPrices) {
    begin(armPrices, 0, false);
    for (int arm = 0; arm < firstAlike.length; arm++) {
      if (firstAlike[arm] == arm || price[arm] < price[cheapestAlike[firstAlike[arm]]]) {
        cheapestAlike[firstAlike[arm]] = arm;
      }
    }
    for (int arm = 0; arm < firstAlike.length; arm++) {
      if (firstAlike[arm] == arm) {
        offer(cheapestAlike[arm], 0);
      }
    }
    search(0, 0, 0);
    return found.isEmpty() ? Cover.EMPTY : found.get(found.size() - 1);
  }

  /** Every set, but the empty one, that is worth at least so much. */
  List<Cover> allFrom(double[] armPrices, double least) {
    begin(armPrices, least - 2 * ROUNDING, true);
    for (int arm = 0; arm < firstAlike.length; arm++) {
      offer(arm, 0);
    }
    search(0, 0, 0);
    return new ArrayList<>(found);
  }

  /** Tells, for each arm, whether it can be one of so many more that bring these to a count. */
  IntPredicate completing(int[] arms, int room, int count) {
    double[] free = new double[firstAlike.length];
    BitSet known = new BitSet();
    BitSet completes = new BitSet();
    return arm -> {
      int alike = firstAlike[arm];
      if (!known.get(alike)) {
        known.set(alike);
        completes.set(alike, reaches(arms, arm, room - 1, count, free));
      }
      return completes.get(alike);
    };
  }

  private boolean reaches(int[] arms, int newcomer, int room, int count, double[] free) {
    begin(free, 0, false);
    reachable = count;
    for (int arm : Choice.toggle(arms, newcomer)) {
      reachable -= gain(arm, 0);
      for (int word = 0; word < words; word++) {
        done[word] |= serves[arm * words + word];
      }
    }
    if (reachable <= 0) {
      return true;
    }
    terminals = Math.min(room, terminals);
    floor = reachable - 0.5;
    for (int arm = 0; arm < firstAlike.length; arm++) {
      if (firstAlike[arm] == arm) {
        offer(arm, 0);
      }
    }
    search(0, 0, 0);
    return !found.isEmpty() || !wasWhole();
  }

  /** Whether the last search ran to its end. */
  boolean wasWhole() {
    return work <= MOST_WORK;
  }

  /** After {@link #best}: a worth that no set beats. */
  double most() {
    return wasWhole() ? floor : Math.min(reachable, rankings[0].positiveSum(0, terminals));
  }

  /** The work since the last call, in the units of {@link Effort}. */
  int takeWork() {
    int taken = (int) (untaken / 4);
    untaken = 0;
    return taken;
  }

  private void begin(double[] armPrices, double least, boolean all) {
    price = armPrices;
    floor = least;
    listing = all;
    work = 0;
    found.clear();
    rankings[0].count = 0;
    terminals = chosen.length;
    reachable = wantedCount;
    System.arraycopy(unwanted, 0, done, 0, words);
  }

  private void offer(int arm, int depth) {
    work++;
    untaken++;
    int gain = gain(arm, depth);
    if (gain > 0 && (listing || gain > price[arm])) {
      rankings[depth].add(arm, gain - price[arm]);
    }
  }

  private int gain(int arm, int depth) {
    int gain = 0;
    for (int word = 0; word < words; word++) {
      gain += Long.bitCount(serves[arm * words + word] & ~done[depth * words + word]);
    }
    return gain;
  }

  /** An arm adds no more to a larger set than to a smaller, so the best scores bound the rest. */
  private void search(int depth, int served, double cost) {
    double worth = served - cost;
    if (depth > 0 && worth > floor + ROUNDING) {
      found.add(new Cover(Arrays.copyOf(chosen, depth), served, worth));
      floor = listing ? floor : worth;
      work += depth;
    }
    Ranking ranking = rankings[depth];
    for (int place = 0; depth < terminals && place < ranking.count; place++) {
      ranking.order(place + 1);
      double hope = ranking.score[place] + ranking.positiveSum(place + 1, terminals - depth - 1);
      if (Math.min(worth + hope, reachable - cost) <= floor + ROUNDING
          || (place > 0 && !wasWhole())) {
        return;
      }
      int arm = ranking.item[place];
      chosen[depth] = arm;
      for (int word = 0; word < words; word++) {
        done[(depth + 1) * words + word] = done[depth * words + word] | serves[arm * words + word];
      }
      rankings[depth + 1].count = 0;
      for (int later = place + 1; depth + 1 < terminals && later < ranking.count; later++) {
        offer(ranking.item[later], depth + 1);
      }
      search(depth + 1, served + gain(arm, depth), cost + price[arm]);
    }
  }
}
