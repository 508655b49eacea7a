package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

import java.util.Arrays;

/**
 * A set of open arms of one star, with the flows of its requests. A lane is a way in: one for each
 * open arm, and a last one for the star's own feeder.
 */
final class Choice {
  final Star star;

  /** Ascending. */
  final int[] arms;

  /** By lane: the feeder that some request may use, or NONE. */
  private final int[] feeders;

  /** By request and lane. */
  final double[] flow;

  /** By lane: the flow on its laser link. */
  final double[] linkLoad;

  /** By lane: the flow on its feeder. */
  final double[] feederLoad;

  /** The requests that no lane serves. */
  final int unserved;

  /**
   * Propagation and time on laser links, in the convex form. The feeders' time is the stations'.
   */
  double cost;

  /** How much of the star the relaxation gives to this choice. */
  double weight;

  /** A choice that carries no flow yet. */
  Choice(Star star, int[] arms) {
    this.star = star;
    this.arms = arms;
    feeders = new int[arms.length + 1];
    for (int lane = 0; lane < arms.length; lane++) {
      feeders[lane] = star.arms[arms[lane]].feeder();
    }
    feeders[arms.length] = star.feeder;
    flow = new double[star.requests() * lanes()];
    linkLoad = new double[lanes()];
    feederLoad = new double[lanes()];
    int missed = 0;
    for (int request = 0; star.needsLinks() && request < star.requests(); request++) {
      missed += serves(request) ? 0 : 1;
    }
    unserved = missed;
  }

  Choice(Choice other) {
    star = other.star;
    arms = other.arms;
    feeders = other.feeders;
    flow = other.flow.clone();
    linkLoad = other.linkLoad.clone();
    feederLoad = other.feederLoad.clone();
    unserved = other.unserved;
    cost = other.cost;
    weight = other.weight;
  }

  int lanes() {
    return arms.length + 1;
  }

  boolean has(int arm) {
    return Arrays.binarySearch(arms, arm) >= 0;
  }

  /** The slot's path for a request on a lane, or NONE. */
  int path(int request, int lane) {
    return lane == arms.length ? star.directPath[request] : star.path(request, arms[lane]);
  }

  boolean serves(int request) {
    for (int lane = 0; lane < lanes(); lane++) {
      if (path(request, lane) != NONE) {
        return true;
      }
    }
    return false;
  }

  /** The feeder that some request may use on this lane, or NONE. */
  int feeder(int lane) {
    return feeders[lane];
  }

  /** The feeder that this request uses on this lane, or NONE. */
  int feeder(int request, int lane) {
    return lane == arms.length || star.relayed[request] ? feeder(lane) : NONE;
  }

  double slowness(int lane) {
    return lane == arms.length ? 0 : star.arms[arms[lane]].slowness();
  }

  double delay(int request, int lane) {
    if (lane == arms.length) {
      return star.feederDelay;
    }
    Star.Arm arm = star.arms[arms[lane]];
    return star.relayed[request] ? arm.relayDelay() : arm.cachedDelay();
  }

  /** Starts from another choice's flows, for each request that loses no lane in use. */
  void takeFlowsFrom(Choice other) {
    int[] laneOf = new int[other.lanes()];
    for (int lane = 0; lane < other.arms.length; lane++) {
      laneOf[lane] = Arrays.binarySearch(arms, other.arms[lane]);
    }
    laneOf[other.arms.length] = arms.length;
    for (int request = 0; request < star.requests(); request++) {
      int row = request * laneOf.length;
      boolean whole = true;
      for (int lane = 0; lane < laneOf.length; lane++) {
        whole &= laneOf[lane] >= 0 || other.flow[row + lane] == 0;
      }
      for (int lane = 0; whole && lane < laneOf.length; lane++) {
        if (other.flow[row + lane] != 0) {
          addFlow(request, laneOf[lane], other.flow[row + lane]);
        }
      }
    }
  }

  void addFlow(int request, int lane, double amount) {
    flow[request * lanes() + lane] += amount;
    linkLoad[lane] += amount;
    if (feeder(request, lane) != NONE) {
      feederLoad[lane] += amount;
    }
  }

  /** Puts its feeders' load on the bands, times a factor. */
  void load(Bands bands, double factor) {
    for (int lane = 0; lane < lanes(); lane++) {
      if (feederLoad[lane] != 0) {
        bands.add(feeder(lane), factor * feederLoad[lane]);
      }
    }
  }

  void fitShares(Bands bands) {
    for (int lane = 0; lane < lanes(); lane++) {
      if (feeder(lane) != NONE) {
        bands.fitShare(feeder(lane));
      }
    }
  }

  /** Its cost with the feeders' flow at their present prices. */
  double pricedCost(Bands bands) {
    double sum = cost;
    for (int lane = 0; lane < lanes(); lane++) {
      if (feederLoad[lane] != 0) {
        sum += feederLoad[lane] * bands.price(feeder(lane));
      }
    }
    return sum;
  }

  /** What one lane's flow costs on its laser link and its feeder, without propagation. */
  double pricedFlow(int lane, Bands bands) {
    return linkLoad[lane] * linkLoad[lane] * slowness(lane)
        + (feederLoad[lane] == 0 ? 0 : feederLoad[lane] * bands.price(feeder(lane)));
  }

  /** The arms with one added, or taken out if it is there. */
  static int[] toggle(int[] arms, int arm) {
    int found = Arrays.binarySearch(arms, arm);
    int at = found < 0 ? -found - 1 : found;
    int[] next = Arrays.copyOf(arms, arms.length + (found < 0 ? 1 : -1));
    if (found < 0) {
      System.arraycopy(arms, at, next, at + 1, arms.length - at);
      next[at] = arm;
    } else {
      System.arraycopy(arms, at + 1, next, at, next.length - at);
    }
    return next;
  }
}
