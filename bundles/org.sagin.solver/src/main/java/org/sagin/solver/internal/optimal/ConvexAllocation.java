package org.sagin.solver.internal.optimal;

import java.util.BitSet;
import org.sagin.solver.Objective;
import org.sagin.solver.internal.Allocation;
import org.sagin.solver.internal.RateRefinement;
import org.sagin.solver.internal.Slot;

/** The best rates for given links. */
public final class ConvexAllocation {
  private ConvexAllocation() {}

  /** With the shares free. */
  public static Allocation of(Slot slot, Objective objective, BitSet open) {
    return new RateRefinement(slot, objective, false)
        .from(even(slot, open), new Allocation(slot), 40);
  }

  /** With each feeder's share given. A feeder without one is not used. */
  public static Allocation withShares(
      Slot slot, Objective objective, BitSet open, double[] shares) {
    Allocation start = new Allocation(slot);
    System.arraycopy(shares, 0, start.share, 0, shares.length);
    return new RateRefinement(slot, objective, true).from(even(slot, open), start, 40);
  }

  private static double[] even(Slot slot, BitSet open) {
    double[] flow = new double[slot.paths()];
    for (int path = 0; path < flow.length; path++) {
      flow[path] =
          slot.pathIsl(path) == Slot.NONE || open.get(slot.pathIsl(path))
              ? Math.sqrt(slot.bits(slot.pathRequest(path)))
              : 0;
    }
    return flow;
  }
}
