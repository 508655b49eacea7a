package org.sagin.solver.internal.optimal;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The few arms of one star that serve the most of its requests, by branch and bound. */
final class StarCover {
  private static final int MOST_WORK = 400_000;

  private final Star star;
  private final int[] servedBy;
  private int[] best = {};
  private int bestCount;
  private int reachable;
  private int work;

  /**
   * Searches for the best arms.
   *
   * @param wanted the requests that count
   * @param allowed the arms that may be used; of those that serve the same requests, the first is
   */
  StarCover(Star star, IntPredicate wanted, IntPredicate allowed, int terminals) {
    this.star = star;
    servedBy = new int[star.requests()];
    Arrays.setAll(servedBy, request -> wanted.test(request) ? 0 : 1);
    Set<IntBuffer> seen = new HashSet<>();
    int[] arms =
        IntStream.range(0, star.arms.length)
            .filter(arm -> allowed.test(arm) && seen.add(IntBuffer.wrap(star.arms[arm].users())))
            .toArray();
    for (int arm : arms) {
      reachable += use(arm, 1);
    }
    for (int arm : arms) {
      use(arm, -1);
    }
    search(best, arms, 0, terminals);
  }

  int[] arms() {
    return best;
  }

  /** A count that no arms can beat: that of {@link #arms}, unless the search was cut short. */
  int most() {
    return work > MOST_WORK ? reachable : bestCount;
  }

  private void search(int[] chosen, int[] candidates, int count, int room) {
    if (count > bestCount) {
      best = chosen;
      bestCount = count;
    }
    if (room == 0 || bestCount == reachable) {
      return;
    }
    Ranking ranking = new Ranking(candidates.length);
    for (int arm : candidates) {
      int gain = use(arm, 1);
      use(arm, -1);
      work += star.arms[arm].users().length;
      if (gain > 0) {
        ranking.add(arm, gain);
      }
    }
    for (int place = 0;
        place < ranking.count && bestCount < reachable && (place == 0 || work <= MOST_WORK);
        place++) {
      if (count + ranking.positiveSum(place, room) <= bestCount) {
        break;
      }
      int arm = ranking.item[place];
      search(
          Choice.toggle(chosen, arm),
          Arrays.copyOfRange(ranking.item, place + 1, ranking.count),
          count + use(arm, 1),
          room - 1);
      use(arm, -1);
    }
  }

  /** Opens or closes an arm; on opening, gives the requests newly served. */
  private int use(int arm, int change) {
    int gain = 0;
    for (int request : star.arms[arm].users()) {
      gain += servedBy[request] == 0 ? 1 : 0;
      servedBy[request] += change;
    }
    return gain;
  }
}
