package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

import java.util.ArrayDeque;
import java.util.Arrays;

/**
 * Judges a change of links by the requests served and then by delay, balancing the stars it
 * touches.
 */
final class DelayJudge implements AlternatingPaths.Judge {
  private static final int PASSES = 6;
  private static final double TOLERANCE = 2e-3;

  private final Traffic traffic;
  private final Part part;
  private final Bands bands;
  private final Tools tools;
  private final double[] terminalPrice;
  private final boolean trueTime;

  /** The cost of an unserved request: more than any change of delay. */
  private final double penalty;

  private final double[] worth;
  private final double[] understatement;

  /** By station; NaN where its load has changed since. */
  private final double[] stationCost;

  private final ArrayDeque<Replaced> history = new ArrayDeque<>();

  private record Replaced(int star, Choice choice, double understatement) {}

  /** With {@code trueTime}, delay is the objective itself rather than its convex form. */
  DelayJudge(Traffic traffic, Tools tools, double[] terminalPrice, boolean trueTime) {
    this.traffic = traffic;
    this.tools = tools;
    this.terminalPrice = terminalPrice;
    this.trueTime = trueTime;
    part = traffic.part;
    bands = traffic.bands;
    penalty = 1e4 * (traffic.cost() + Arrays.stream(terminalPrice).sum());
    worth = new double[ArmGain.mostRequests(part)];
    understatement = new double[part.stars.length];
    Arrays.setAll(understatement, star -> understatement(traffic.choices[star]));
    stationCost = new double[bands.stations()];
    Arrays.fill(stationCost, Double.NaN);
    bands.guessIdleShares();
  }

  @Override
  public double toggled(int link) {
    return rebuild(2 * link) + rebuild(2 * link + 1);
  }

  private double rebuild(int end) {
    int star = part.userAt(end);
    if (star == NONE) {
      return 0;
    }
    Choice old = traffic.choices[star];
    Choice next = new Choice(old.star, Choice.toggle(old.arms, part.armAt[end]));
    Choice wider = old.lanes() > next.lanes() ? old : next;
    history.push(new Replaced(star, old, understatement[star]));
    double before = old.cost + understatement[star] + stationsCost(wider);
    old.load(bands, -1);
    next.takeFlowsFrom(old);
    next.load(bands, 1);
    tools.balancer().balance(next, bands, 1, PASSES, TOLERANCE);
    changed(wider);
    traffic.choices[star] = next;
    understatement[star] = understatement(next);
    return next.cost
        + understatement[star]
        + stationsCost(wider)
        - before
        + penalty * (next.unserved - old.unserved);
  }

  @Override
  public void reverted(int link) {
    for (int end = 2 * link; end <= 2 * link + 1; end++) {
      if (part.userAt(end) != NONE) {
        Replaced old = history.pop();
        Choice tried = traffic.choices[old.star()];
        tried.load(bands, -1);
        old.choice().load(bands, 1);
        changed(tried.lanes() > old.choice().lanes() ? tried : old.choice());
        traffic.choices[old.star()] = old.choice();
        understatement[old.star()] = old.understatement();
      }
    }
  }

  @Override
  public void kept() {
    history.clear();
  }

  @Override
  public void hopes(int index, double[] byArm) {
    Choice choice = traffic.choices[index];
    tools.balancer().worth(choice, bands, worth);
    for (int request = 0; request < choice.star.requests(); request++) {
      worth[request] = Math.min(worth[request], penalty);
    }
    for (int arm = 0; arm < byArm.length; arm++) {
      byArm[arm] = tools.gains().of(choice.star, arm, worth, bands);
    }
  }

  @Override
  public double terminalPrice(int satellite) {
    return terminalPrice[satellite];
  }

  @Override
  public double scale(int star) {
    Choice choice = traffic.choices[star];
    // Stale flows would make any move look like a gain.
    tools.balancer().balance(choice, bands, 1, PASSES, TOLERANCE / 4);
    changed(choice);
    understatement[star] = understatement(choice);
    return Math.max(choice.pricedCost(bands) / choice.lanes(), 1e-9 * penalty / part.stars.length);
  }

  private double understatement(Choice choice) {
    return trueTime ? tools.balancer().understatement(choice, bands) : 0;
  }

  private void changed(Choice choice) {
    choice.settle(bands);
    for (int lane = 0; lane < choice.lanes(); lane++) {
      if (choice.feeder(lane) != NONE) {
        stationCost[bands.station(choice.feeder(lane))] = Double.NaN;
      }
    }
  }

  /** The cost of the stations that the choice can use, each counted once. */
  private double stationsCost(Choice choice) {
    double sum = 0;
    for (int lane = 0; lane < choice.lanes(); lane++) {
      if (choice.feeder(lane) != NONE && isFirstOfItsStation(choice, lane)) {
        int station = bands.station(choice.feeder(lane));
        if (Double.isNaN(stationCost[station])) {
          stationCost[station] = bands.cost(station);
        }
        sum += stationCost[station];
      }
    }
    return sum;
  }

  private boolean isFirstOfItsStation(Choice choice, int lane) {
    for (int earlier = 0; earlier < lane; earlier++) {
      if (choice.feeder(earlier) != NONE
          && bands.station(choice.feeder(earlier)) == bands.station(choice.feeder(lane))) {
        return false;
      }
    }
    return true;
  }
}
