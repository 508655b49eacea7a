package org.sagin.solver.internal;

import java.util.BitSet;

/** A way to give out one slot's bands and rates, once the links are chosen. */
@FunctionalInterface
public interface BandwidthRule {
  /** Serves every request that has a path over the open links. */
  Allocation allocate(BitSet open);

  /** Chooses the links once, at equal shares, and allocates them. */
  default Outcome plan(Slot slot, AssociationMethod association) {
    AssociationMethod.Links links = association.choose(Shares.equal(slot, Shares.reachable(slot)));
    return new Outcome(allocate(links.open()), links.proof(), links.trace());
  }
}
