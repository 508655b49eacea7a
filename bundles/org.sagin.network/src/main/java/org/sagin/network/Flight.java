package org.sagin.network;

import java.io.Serializable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One aircraft and its way through the air. */
public interface Flight extends Serializable {
  /** An A320's cruising speed, 830 km/h, in m/s. */
  double DEFAULT_SPEED = 830 / 3.6;

  /** An A320's cruising altitude in metres. */
  double DEFAULT_ALTITUDE = 11_000;

  String id();

  /** The same flight under another id. */
  Flight withId(String id);

  /** Where it is, or null while it is not airborne. */
  @Nullable Geodetic placeAt(Instant time);
}
