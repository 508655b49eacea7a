package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

/**
 * A serving satellite with its requests and the laser links that could feed them, its arms.
 *
 * <p>A request of B bits has the size √B. Its flow on a path is that size times the part of the
 * file sent there. A hop of capacity C, shared as well as it can be, then costs (Σ flow)²/C
 * seconds.
 */
final class Star {
  /** The satellite's number in its part. */
  final int satellite;

  /** By request. */
  final double[] size;

  /** By request: whether its paths start at a station rather than at a holder. */
  final boolean[] relayed;

  /** By request: the slot's path up the satellite's own feeder, if there is one. */
  final int[] directPath;

  /** The slot's path for each request and arm, or NONE. */
  private final int[] table;

  /** How many paths its arms have. */
  final int paths;

  final Arm[] arms;

  /** The satellite's own feeder, open to all its requests, or NONE. */
  final int feeder;

  final double feederDelay;

  /**
   * A candidate link, seen from the serving satellite.
   *
   * @param end this end of the link: twice the link's number, plus one for its second end
   * @param slowness one over the capacity
   * @param feeder the neighbour's feeder if a relayed request could use it, or NONE
   * @param users the requests that could use it
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared; read in the innermost loops.
  record Arm(
      int end, double slowness, int feeder, double cachedDelay, double relayDelay, int[] users) {
    int link() {
      return end / 2;
    }
  }

  Star(
      int satellite,
      double[] size,
      boolean[] relayed,
      int[] directPath,
      int[] table,
      Arm[] arms,
      int feeder,
      double feederDelay) {
    this.satellite = satellite;
    this.size = size;
    this.relayed = relayed;
    this.directPath = directPath;
    this.table = table;
    int count = 0;
    for (Arm arm : arms) {
      count += arm.users().length;
    }
    paths = count;
    this.arms = arms;
    this.feeder = feeder;
    this.feederDelay = feederDelay;
  }

  int requests() {
    return size.length;
  }

  int path(int request, int arm) {
    return table[request * arms.length + arm];
  }

  /** Whether its requests go unserved without a link. */
  boolean needsLinks() {
    return feeder == NONE;
  }
}
