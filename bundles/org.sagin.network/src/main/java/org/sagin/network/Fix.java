package org.sagin.network;

import java.io.Serializable;
import java.time.Instant;

/**
 * One recorded position of an aircraft.
 *
 * @param onGround whether the source flags it so; a fix at altitude 0 is on the ground all the same
 * @param speed over the ground in m/s, or NaN if unknown; it counts only in a track of one fix
 * @param heading in radians clockwise from north, or NaN if unknown; likewise
 */
public record Fix(Instant time, Geodetic place, boolean onGround, double speed, double heading)
    implements Serializable {

  /** A fix with no speed or heading. */
  public Fix(Instant time, Geodetic place, boolean onGround) {
    this(time, place, onGround, Double.NaN, Double.NaN);
  }
}
