package org.sagin.solver.internal.baseline;

import java.util.BitSet;
import org.sagin.solver.Objective;
import org.sagin.solver.internal.Allocation;
import org.sagin.solver.internal.BandwidthRule;
import org.sagin.solver.internal.Score;
import org.sagin.solver.internal.Shares;
import org.sagin.solver.internal.Slot;
import org.sagin.solver.internal.optimal.ConvexAllocation;

/** Each station splits its band evenly over its feeders in use. */
public record EqualBandwidth(Slot slot, Objective objective) implements BandwidthRule {
  /** A feeder that turns out to carry nothing hands its share back to the others. */
  @Override
  public Allocation allocate(BitSet open) {
    BitSet feeders = Shares.reachable(slot, open);
    while (true) {
      Allocation allocation =
          ConvexAllocation.withShares(slot, objective, open, Shares.equal(slot, feeders));
      BitSet inUse = inUse(allocation);
      if (inUse.equals(feeders)) {
        return allocation;
      }
      feeders = inUse;
    }
  }

  private BitSet inUse(Allocation allocation) {
    double[] times = Score.times(slot, objective, allocation);
    return Shares.feedersOf(
        slot,
        path ->
            allocation.rate(path) > 0
                && Score.delay(slot, objective, path) <= times[slot.pathRequest(path)]);
  }
}
