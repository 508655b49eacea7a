package org.sagin.network;

import java.time.Instant;

/** An aircraft that stays at one place throughout: a probe of the service there. */
public record StationaryFlight(String id, Geodetic place) implements Flight {
  @Override
  public StationaryFlight withId(String id) {
    return new StationaryFlight(id, place);
  }

  @Override
  public Geodetic placeAt(Instant time) {
    return place;
  }
}
