package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

import org.sagin.solver.internal.Split;

/**
 * Spreads a choice's requests over its lanes, one request at a time, until each uses only the lanes
 * where a unit of flow costs it least. That is the optimum of the convex form for these links.
 */
final class Balancer {
  private final Effort effort;

  // For the request in hand, by position among the lanes that it can use.
  private final int[] lane;
  private final int[] feeder;
  private final double[] price;
  private final double[] stiffness;
  private final double[] floor;
  private final double[] width;
  private final double[] move;
  private int count;

  Balancer(Part part, Effort effort) {
    this.effort = effort;
    int lanes = 1;
    for (Star star : part.stars) {
      lanes = Math.max(lanes, star.arms.length + 1);
    }
    lane = new int[lanes];
    feeder = new int[lanes];
    price = new double[lanes];
    stiffness = new double[lanes];
    floor = new double[lanes];
    width = new double[lanes];
    move = new double[lanes];
  }

  /**
   * Balances until the flows cost at most a fraction more than at the cheapest lanes.
   *
   * @param weight how much of the choice's flow is on the bands; at 0 their prices stand still
   * @return by how many seconds the flows were dearer than the cheapest lanes, before the last pass
   */
  double balance(Choice choice, Bands bands, double weight, int passes, double tolerance) {
    double excess = 0;
    for (int pass = 0; pass < passes; pass++) {
      excess = 0;
      for (int request = 0; request < choice.star.requests(); request++) {
        excess += balance(choice, request, bands, weight);
      }
      effort.spend(choice.flow.length);
      choice.cost = cost(choice);
      if (weight > 0) {
        choice.fitShares(bands);
      }
      boolean exact = weight == 0 && choice.star.requests() == 1;
      if (exact || pass == passes - 1 || excess <= tolerance * choice.pricedCost(bands)) {
        break;
      }
    }
    return excess;
  }

  private double balance(Choice choice, int request, Bands bands, double weight) {
    readLanes(choice, request, bands);
    int row = request * choice.lanes();
    double least = Double.POSITIVE_INFINITY;
    double placed = 0;
    double paid = 0;
    for (int i = 0; i < count; i++) {
      least = Math.min(least, price[i]);
      placed += choice.flow[row + lane[i]];
      paid += choice.flow[row + lane[i]] * price[i];
    }
    double excess = placed == 0 ? Double.POSITIVE_INFINITY : paid - placed * least;
    if (count == 0 || excess <= 1e-9 * paid) {
      return 0;
    }
    aim(choice, request, bands, weight);
    double step = placed == 0 || weight == 0 ? 1 : step(bands, weight);
    for (int i = 0; i < count; i++) {
      double change = step * move[i];
      choice.addFlow(request, lane[i], change);
      if (feeder[i] != NONE) {
        bands.add(feeder[i], weight * change);
      }
    }
    return count == 1 && choice.star.requests() == 1 ? 0 : excess;
  }

  private void readLanes(Choice choice, int request, Bands bands) {
    double perSize = 1 / choice.star.size[request];
    count = 0;
    for (int each = 0; each < choice.lanes(); each++) {
      if (choice.path(request, each) != NONE) {
        int up = choice.feeder(request, each);
        lane[count] = each;
        feeder[count] = up;
        price[count++] =
            choice.delay(request, each) * perSize
                + 2 * choice.linkLoad[each] * choice.slowness(each)
                + (up == NONE ? 0 : bands.price(up));
      }
    }
  }

  /** Sets the moves that would level the prices if no two lanes shared a station. */
  private void aim(Choice choice, int request, Bands bands, double weight) {
    int row = request * choice.lanes();
    double size = choice.star.size[request];
    double lowest = Double.POSITIVE_INFINITY;
    double stiffest = 0;
    for (int i = 0; i < count; i++) {
      stiffness[i] = 2 * choice.slowness(lane[i]);
      if (feeder[i] != NONE && weight > 0) {
        double shared = bands.sharedCurvatureRoot(feeder[i]);
        stiffness[i] += weight * (shared * shared + bands.ownCurvature(feeder[i]));
      }
      stiffest = Math.max(stiffest, stiffness[i]);
    }
    for (int i = 0; i < count; i++) {
      // A feeder at a fixed price has no stiffness; a trace of it keeps the arithmetic finite.
      stiffness[i] = stiffness[i] > 0 ? stiffness[i] : stiffest > 0 ? 1e-7 * stiffest : 1;
      width[i] = 1 / stiffness[i];
      floor[i] = price[i] - stiffness[i] * choice.flow[row + lane[i]];
      lowest = Math.min(lowest, floor[i]);
    }
    for (int i = 0; i < count; i++) {
      floor[i] -= lowest;
    }
    double level = Split.time(size, width, floor, count);
    double sum = 0;
    for (int i = 0; i < count; i++) {
      move[i] = width[i] * Math.max(0, level - floor[i]);
      sum += move[i];
    }
    for (int i = 0; i < count; i++) {
      move[i] = move[i] * (size / sum) - choice.flow[row + lane[i]];
    }
  }

  /** The best fraction of the moves, now minding the lanes that do share a station. */
  private double step(Bands bands, double weight) {
    double apart = 0;
    double together = 0;
    for (int i = 0; i < count; i++) {
      apart += stiffness[i] * move[i] * move[i];
      for (int j = 0; feeder[i] != NONE && move[i] != 0 && j < i; j++) {
        if (move[j] != 0 && feeder[j] != NONE && bands.band(feeder[i]) == bands.band(feeder[j])) {
          together +=
              2
                  * weight
                  * move[i]
                  * move[j]
                  * bands.sharedCurvatureRoot(feeder[i])
                  * bands.sharedCurvatureRoot(feeder[j]);
        }
      }
    }
    return together > 0 ? apart / (apart + together) : 1;
  }

  private static double cost(Choice choice) {
    double cost = 0;
    for (int each = 0; each < choice.lanes(); each++) {
      cost += choice.linkLoad[each] * choice.linkLoad[each] * choice.slowness(each);
    }
    for (int request = 0, cell = 0; request < choice.star.requests(); request++) {
      double delay = 0;
      for (int each = 0; each < choice.lanes(); each++, cell++) {
        delay += choice.flow[cell] * choice.delay(request, each);
      }
      cost += delay / choice.star.size[request];
    }
    return cost;
  }

  /** What each request would pay for all its flow at its cheapest lane; infinite with no lane. */
  void worth(Choice choice, Bands bands, double[] worth) {
    for (int request = 0; request < choice.star.requests(); request++) {
      readLanes(choice, request, bands);
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        least = Math.min(least, price[i]);
      }
      worth[request] = least * choice.star.size[request];
    }
  }

  /** A guess at what closing a lane would cost: its flow goes to the next cheapest, or unserved. */
  double lossWithout(Choice choice, int closed, StarTerms terms) {
    double loss = choice.linkLoad[closed] * choice.linkLoad[closed] * choice.slowness(closed);
    for (int request = 0; request < choice.star.requests(); request++) {
      double flow = choice.flow[request * choice.lanes() + closed];
      if (flow > 0) {
        readLanes(choice, request, terms.bands);
        double here = 0;
        double next = count > 1 ? Double.POSITIVE_INFINITY : terms.penalty / flow;
        for (int i = 0; i < count; i++) {
          if (lane[i] == closed) {
            here = price[i];
          } else {
            next = Math.min(next, price[i] + flow * choice.slowness(lane[i]));
          }
        }
        loss += flow * (next - here);
      }
    }
    return loss;
  }

  /** By how much the true total time of the choice's requests lies above their convex form. */
  double understatement(Choice choice, Bands bands) {
    double sum = 0;
    for (int request = 0; request < choice.star.requests(); request++) {
      double size = choice.star.size[request];
      double convex = 0;
      int used = 0;
      for (int each = 0; each < choice.lanes(); each++) {
        double flow = choice.flow[request * choice.lanes() + each];
        if (flow > 1e-9 * size) {
          int up = choice.feeder(request, each);
          double perRate =
              choice.linkLoad[each] * choice.slowness(each)
                  + (up == NONE ? 0 : bands.price(up) / 2);
          width[used] = flow / perRate;
          floor[used] = choice.delay(request, each);
          convex += flow * (perRate + floor[used++] / size);
        }
      }
      sum += used < 2 ? 0 : Split.time(size * size, width, floor, used) - convex;
    }
    return sum;
  }
}
