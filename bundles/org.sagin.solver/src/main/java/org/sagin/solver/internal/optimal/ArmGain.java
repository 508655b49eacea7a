package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

/**
 * The most that one arm can earn if each request pays its worth for being carried: the maximum of Σ
 * flow·margin − (Σ flow)²/C, each flow at most the request's size. For any worths, a set of arms
 * costs at least the worths' sum less the arms' gains.
 */
final class ArmGain {
  private final Effort effort;
  private final int[] bidder;
  private final double[] margin;

  /** After {@link #of}: the first bidders are carried whole, and the next by {@link #lastPart}. */
  private int whole;

  private double lastPart;

  ArmGain(Part part, Effort effort) {
    this.effort = effort;
    bidder = new int[mostRequests(part)];
    margin = new double[bidder.length];
  }

  static int mostRequests(Part part) {
    int most = 0;
    for (Star star : part.stars) {
      most = Math.max(most, star.requests());
    }
    return most;
  }

  double of(Star star, int index, double[] worth, Bands bands) {
    Star.Arm arm = star.arms[index];
    double feederPrice = arm.feeder() == NONE ? 0 : bands.price(arm.feeder());
    int end = 0;
    for (int request : arm.users()) {
      double bid =
          star.relayed[request]
              ? (worth[request] - arm.relayDelay()) / star.size[request] - feederPrice
              : (worth[request] - arm.cachedDelay()) / star.size[request];
      if (bid > 0) {
        bidder[end] = request;
        margin[end++] = bid;
      }
    }
    effort.spend(arm.users().length);
    whole = 0;
    lastPart = 0;
    return end == 0 ? 0 : fill(star, arm.slowness(), end);
  }

  /** Takes the highest bids while they beat the link's price, finding them as quickselect does. */
  private double fill(Star star, double slowness, int bidders) {
    double load = 0;
    double earned = 0;
    int end = bidders;
    while (whole < end) {
      swap((whole + end) >>> 1, end - 1);
      double pivot = margin[end - 1];
      double higherLoad = 0;
      double higherEarned = 0;
      int split = whole;
      for (int i = whole; i < end - 1; i++) {
        if (margin[i] > pivot || (margin[i] == pivot && i % 2 == 0)) {
          higherLoad += star.size[bidder[i]];
          higherEarned += star.size[bidder[i]] * margin[i];
          swap(i, split++);
        }
      }
      swap(split, end - 1);
      double room = pivot / (2 * slowness) - load - higherLoad;
      if (room <= 0) {
        end = split;
        continue;
      }
      double size = star.size[bidder[split]];
      double taken = Math.min(room, size);
      load += higherLoad + taken;
      earned += higherEarned + taken * pivot;
      if (taken < size) {
        whole = split;
        lastPart = taken / size;
        break;
      }
      whole = split + 1;
    }
    return earned - load * load * slowness;
  }

  /** Takes the part of each request that the last arm carried off what is left of it. */
  void subtractCarried(double[] left) {
    for (int i = 0; i < whole; i++) {
      left[bidder[i]] -= 1;
    }
    if (lastPart > 0) {
      left[bidder[whole]] -= lastPart;
    }
  }

  private void swap(int i, int j) {
    int request = bidder[i];
    bidder[i] = bidder[j];
    bidder[j] = request;
    double bid = margin[i];
    margin[i] = margin[j];
    margin[j] = bid;
  }
}
