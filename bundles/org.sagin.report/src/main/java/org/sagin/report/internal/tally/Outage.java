package org.sagin.report.internal.tally;

import org.sagin.network.Geodetic;
import org.sagin.solver.Reason;

/**
 * A flight's unserved requests in a row, with no served one between them.
 *
 * @param place where it began
 * @param cause the commonest reason
 */
public record Outage(
    String aircraft, int firstSlot, int lastSlot, long requests, Geodetic place, Reason cause) {

  public int slots() {
    return lastSlot - firstSlot + 1;
  }
}
