package org.sagin.solver.internal;

import java.util.BitSet;
import java.util.function.IntPredicate;

/** Sets of feeders, and the even split of each station's band over such a set. */
public final class Shares {
  private Shares() {}

  /** The feeders that some candidate path goes up. */
  public static BitSet reachable(Slot slot) {
    return feedersOf(slot, path -> true);
  }

  /** The feeders that some path goes up which needs no link or has an open one. */
  public static BitSet reachable(Slot slot, BitSet open) {
    return feedersOf(slot, path -> slot.pathIsl(path) == Slot.NONE || open.get(slot.pathIsl(path)));
  }

  /** The feeders that the chosen paths go up. */
  public static BitSet feedersOf(Slot slot, IntPredicate chosen) {
    BitSet feeders = new BitSet();
    for (int path = 0; path < slot.paths(); path++) {
      if (slot.pathFeeder(path) != Slot.NONE && chosen.test(path)) {
        feeders.set(slot.pathFeeder(path));
      }
    }
    return feeders;
  }

  /** By feeder: an even part of its station's band for those in the set, none for the others. */
  public static double[] equal(Slot slot, BitSet feeders) {
    double[] shares = new double[slot.problem().feeders().size()];
    feeders.stream().forEach(feeder -> shares[feeder] = 1);
    return normalise(slot, shares);
  }

  /** Scales each station's shares, in place, so that they sum to 1. */
  public static double[] normalise(Slot slot, double[] shares) {
    double[] sums = new double[slot.problem().stations().size()];
    for (int feeder = 0; feeder < shares.length; feeder++) {
      sums[slot.feeder(feeder).station()] += shares[feeder];
    }
    for (int feeder = 0; feeder < shares.length; feeder++) {
      if (shares[feeder] > 0) {
        shares[feeder] /= sums[slot.feeder(feeder).station()];
      }
    }
    return shares;
  }
}
