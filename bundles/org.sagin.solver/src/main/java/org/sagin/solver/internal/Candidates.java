package org.sagin.solver.internal;

import java.util.BitSet;

/** The laser links that are worth choosing from: those that some request's path crosses. */
public final class Candidates {
  private Candidates() {}

  /** By their index in the problem. */
  public static BitSet of(Slot slot) {
    BitSet links = new BitSet();
    for (int path = 0; path < slot.paths(); path++) {
      if (slot.pathIsl(path) != Slot.NONE) {
        links.set(slot.pathIsl(path));
      }
    }
    return links;
  }

  /** By satellite: how many of these links end there. */
  public static int[] degrees(Slot slot, int[] links) {
    int[] degrees = new int[slot.problem().satellites().size()];
    for (int isl : links) {
      degrees[slot.isl(isl).a()]++;
      degrees[slot.isl(isl).b()]++;
    }
    return degrees;
  }
}
