package org.sagin.network;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.sagin.solver.Plan;

/**
 * A planned slot. It names nodes by id, so it can be read without the world.
 *
 * @param airborne how many aircraft are in the air
 * @param plan for the requests that go through a satellite
 * @param outcomes every request of the slot, served or not, aircraft by aircraft
 * @param feeders the radio side of each of the plan's shares, in the same order
 */
public record SlotResult(
    int slot, Instant time, int airborne, Plan plan, List<Outcome> outcomes, List<Feeder> feeders)
    implements Serializable {

  public SlotResult {
    outcomes = List.copyOf(outcomes);
    feeders = List.copyOf(feeders);
  }

  /**
   * A feeder in use.
   *
   * @param snr linear, at the station's full band; on its share of the band it is snr / share
   */
  public record Feeder(Plan.Share share, double snr, double distance) implements Serializable {}
}
