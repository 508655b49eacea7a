package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

import java.util.ArrayDeque;

/**
 * Improves a set of links by chains of moves: a star opens a link, a full neighbour closes another,
 * the star that lost it opens one, and so on. A chain goes on only while it promises a gain, and is
 * kept as soon as it has one within the terminal limits.
 */
final class AlternatingPaths {
  private final Part part;
  private final LinkSet links;
  private final Judge judge;
  private final Reach reach;
  private final boolean[] moved;
  private final ArrayDeque<Integer> waiting = new ArrayDeque<>();
  private final boolean[] isWaiting;

  /** By satellite: the best change with which this search has overfilled it. */
  private final double[] bestArrival;

  private final int[] arrivalSearch;
  private int search;
  private int triesLeft;
  private double leastGain;
  private double allowance;

  /** What the links are chosen for. Changes are costs: less is better. */
  interface Judge {
    /** Takes in that the link was just opened or closed, and gives the change. */
    double toggled(int link);

    /** Takes in that the last change still standing, to this link, was just reversed. */
    void reverted(int link);

    /** Takes in that the changes so far are final. */
    void kept();

    /** Writes, for each of the star's closed arms, at least what it would gain by it. */
    void hopes(int star, double[] byArm);

    /** What one of the satellite's terminals is thought to be worth to others. */
    double terminalPrice(int satellite);

    /** The size of the changes at this star that matter; 0 if there is nothing to look for. */
    double scale(int star);
  }

  /**
   * How far one search goes.
   *
   * @param breadth the arms tried at each step
   * @param depth the links opened in a chain
   * @param tries the links opened in all
   * @param slack how much a chain may seem to lose on the way, as a fraction of the star's scale
   */
  record Reach(int breadth, int depth, int tries, double slack) {}

  AlternatingPaths(Part part, LinkSet links, Judge judge, Reach reach) {
    this.part = part;
    this.links = links;
    this.judge = judge;
    this.reach = reach;
    moved = new boolean[part.links()];
    isWaiting = new boolean[part.stars.length];
    bestArrival = new double[part.satellites()];
    arrivalSearch = new int[part.satellites()];
  }

  /** Searches from each star, and again from those that a kept chain has touched. */
  void improve(Effort effort) {
    for (int star = 0; star < part.stars.length; star++) {
      wake(star);
    }
    for (int left = 4 * part.stars.length + 16;
        left > 0 && !waiting.isEmpty() && !effort.timeIsUp();
        left--) {
      int star = waiting.remove();
      isWaiting[star] = false;
      if (improve(star)) {
        judge.kept();
      }
    }
  }

  private boolean improve(int star) {
    double scale = judge.scale(star);
    if (scale == 0) {
      return false;
    }
    int here = part.stars[star].satellite;
    leastGain = 1e-4 * scale;
    if (links.spare(here) > 0) {
      begin(reach.slack() * scale);
      if (extend(here, 0, NONE, 0)) {
        return true;
      }
    }
    for (int end : links.endsAt(here)) {
      int freed = part.satelliteAt[end ^ 1];
      begin(reach.slack() * scale + judge.terminalPrice(freed));
      double change = toggle(end / 2);
      if (finish(end / 2, extend(here, change, freed, 0))) {
        return true;
      }
    }
    return false;
  }

  private void begin(double mayLose) {
    search++;
    triesLeft = reach.tries();
    allowance = mayLose - leastGain;
  }

  /**
   * Goes on from a satellite with a terminal to spare.
   *
   * @param freed another such satellite, to go on from if the chain ends without a gain; or NONE
   */
  private boolean extend(int here, double change, int freed, int depth) {
    if (change < -leastGain) {
      return true;
    }
    if (part.starAt[here] == NONE
        || links.spare(here) <= 0
        || depth == reach.depth()
        || triesLeft <= 0) {
      return false;
    }
    Ranking arms = promising(part.starAt[here], change);
    for (int place = 0; place < Math.min(arms.count, reach.breadth()) && triesLeft > 0; place++) {
      arms.order(place + 1);
      triesLeft--;
      int end = arms.item[place];
      double after = change + toggle(end / 2);
      if (finish(end / 2, arrive(part.satelliteAt[end ^ 1], after, freed, depth + 1))) {
        return true;
      }
    }
    return false;
  }

  /** The near ends of the links worth a try. */
  private Ranking promising(int index, double change) {
    Star star = part.stars[index];
    double[] hopes = new double[star.arms.length];
    judge.hopes(index, hopes);
    Ranking ends = new Ranking(hopes.length);
    for (int arm = 0; arm < hopes.length; arm++) {
      int link = star.arms[arm].link();
      if (hopes[arm] > 0 && !links.isOpen(link) && !moved[link]) {
        int there = part.neighbour(star.arms[arm]);
        boolean full = links.spare(there) <= 0;
        double hope = hopes[arm] - (full ? judge.terminalPrice(there) : 0);
        if (change - hope < allowance && !(full && arrivedBetter(there, change - hopes[arm]))) {
          // Of equal hopes, one that displaces nobody comes first.
          ends.add(star.arms[arm].end(), full ? hope - leastGain : hope);
        }
      }
    }
    return ends;
  }

  /** Goes on from a satellite that has just been given a link. */
  private boolean arrive(int there, double change, int freed, int depth) {
    if (links.spare(there) >= 0) {
      return change < -leastGain
          || (freed != NONE && change < allowance && extend(freed, change, NONE, depth));
    }
    if (change + judge.terminalPrice(there) >= allowance || arrivedBetter(there, change)) {
      return false;
    }
    arrivalSearch[there] = search;
    bestArrival[there] = change;
    for (int end : links.endsAt(there)) {
      if (!moved[end / 2]) {
        double after = change + toggle(end / 2);
        if (finish(end / 2, extend(part.satelliteAt[end ^ 1], after, freed, depth))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean arrivedBetter(int satellite, double change) {
    return arrivalSearch[satellite] == search && bestArrival[satellite] <= change + leastGain;
  }

  private double toggle(int link) {
    moved[link] = true;
    links.toggle(link);
    return judge.toggled(link);
  }

  /** Keeps or reverses a move, once it is known whether its chain gained. */
  private boolean finish(int link, boolean gained) {
    moved[link] = false;
    if (gained) {
      wake(part.starAt[part.satelliteAt[2 * link]]);
      wake(part.starAt[part.satelliteAt[2 * link + 1]]);
    } else {
      links.toggle(link);
      judge.reverted(link);
    }
    return gained;
  }

  private void wake(int star) {
    if (star != NONE && !isWaiting[star]) {
      isWaiting[star] = true;
      waiting.add(star);
    }
  }
}
