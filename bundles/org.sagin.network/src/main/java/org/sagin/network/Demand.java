package org.sagin.network;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;

/**
 * Who asks for files. The three kinds of request add up.
 *
 * @param probability that an airborne aircraft asks for one file in a slot
 * @param perSlot exactly this many requests in each slot in which anything flies, from aircraft
 *     drawn at random; none asks twice until all have asked
 * @param seed for every draw: requests, caches and fleets
 */
public record Demand(double probability, int perSlot, long seed, List<Request> requests)
    implements Serializable {
  public static final long DEFAULT_SEED = 1;

  public static final Demand NONE = new Demand(0, 0, DEFAULT_SEED, List.of());

  public Demand {
    requests = List.copyOf(requests);
  }

  /**
   * An explicit request, in the slot that holds its instant. Its title and size are drawn.
   *
   * @param file the name of a file type
   * @param aircraft the id of a flight
   */
  public record Request(String file, String aircraft, Instant time) implements Serializable {}
}
