package org.sagin.solver.internal;

/**
 * A method's decisions, to be filled in: each feeder's share, and each path's rate on its hops. A
 * link is open where a path has a rate on it, and a request is served where one of its paths has a
 * rate on every hop.
 */
public final class Allocation {
  /** By feeder. */
  public final double[] share;

  /** By path, in bit/s; not read for a path without a laser link. */
  public final double[] islRate;

  /** By path, in bit/s; not read for a path without a feeder. */
  public final double[] feederRate;

  private final Slot slot;

  /** An allocation that gives out nothing. */
  public Allocation(Slot slot) {
    this.slot = slot;
    share = new double[slot.problem().feeders().size()];
    islRate = new double[slot.paths()];
    feederRate = new double[slot.paths()];
  }

  /** The path's rate from end to end; 0 where a hop has none. */
  public double rate(int path) {
    if (slot.pathFeeder(path) == Slot.NONE) {
      return islRate[path];
    }
    if (slot.pathIsl(path) == Slot.NONE) {
      return feederRate[path];
    }
    return islRate[path] > 0 && feederRate[path] > 0
        ? 1 / (1 / islRate[path] + 1 / feederRate[path])
        : 0;
  }
}
