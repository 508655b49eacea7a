package org.sagin.report;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.sagin.network.Catalog;
import org.sagin.network.Geodetic;
import org.sagin.network.Outcome;
import org.sagin.network.Site;
import org.sagin.network.SlotResult;
import org.sagin.network.StationaryFlight;
import org.sagin.network.Timeline;
import org.sagin.network.WalkerShell;
import org.sagin.network.World;
import org.sagin.solver.Objective;
import org.sagin.solver.Plan;
import org.sagin.solver.Reason;
import org.sagin.solver.Route;

/** Slots with round numbers, for one aircraft, one station and two satellites. */
final class SmallRun {
  private static final Geodetic PLACE = Geodetic.ofDegrees(45, -30, 11_000);

  private final String aircraft;
  private final String station;
  private final Timeline timeline =
      new Timeline(
          Instant.parse("2024-06-01T08:00:00Z"), Duration.ofHours(9), Duration.ofSeconds(15));

  SmallRun(String aircraft, String station) {
    this.aircraft = aircraft;
    this.station = station;
  }

  World world() {
    return World.builder(timeline)
        .constellation(new WalkerShell("Leo", 2, 1, 0, 1e6, 1, 0, 1))
        .flights(List.of(new StationaryFlight(aircraft, PLACE)))
        .stations(List.of(new Site(station, Geodetic.ofDegrees(50, -5, 0))))
        .catalog(new Catalog(1000, List.of(new Catalog.FileType("web", 1, 9, 1, 1, 0, List.of()))))
        .build();
  }

  /** A megabit takes 10 ms on the feeder, 2 ms across and 1 ms down, and travels 5 + 2 ms. */
  SlotResult relayed(int slot) {
    Plan.Path path =
        new Plan.Path(List.of(station, "Leo-0-0", "Leo-0-1"), List.of(1e8, 5e8), 0.005, 1000);
    Plan.Share share = new Plan.Share(station, "Leo-0-0", 0.5, 1e8);
    Plan plan =
        new Plan(
            Objective.TOTAL,
            0.017,
            0.0153,
            true,
            0.25,
            List.of(new Plan.Link("Leo-0-0", "Leo-0-1", 5e8, 1e6)),
            List.of(share),
            List.of(new Plan.Delivery("r0", Route.RELAY, 0.017, 0.017, List.of(path))),
            List.of(),
            List.of());
    Outcome.LastHop access = new Outcome.LastHop("Leo-0-1", 6e5, 10, 1e9);
    Outcome served =
        new Outcome.Served(request(), access, Route.RELAY, 0.017, 0.005, 0.001, 0.002, false);
    return new SlotResult(
        slot,
        timeline.timeOf(slot),
        1,
        plan,
        List.of(served),
        List.of(new SlotResult.Feeder(share, 500, 5e5)));
  }

  SlotResult unserved(int slot, Reason reason) {
    return unplanned(slot, List.of(new Outcome.Unserved(request(), null, reason)));
  }

  SlotResult idle(int slot) {
    return unplanned(slot, List.of());
  }

  private SlotResult unplanned(int slot, List<Outcome> outcomes) {
    Plan none =
        new Plan(
            Objective.TOTAL,
            0,
            0.0,
            true,
            0,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of());
    return new SlotResult(slot, timeline.timeOf(slot), 1, none, outcomes, List.of());
  }

  private Outcome.Request request() {
    return new Outcome.Request("r0", aircraft, PLACE, "web", 0, 1000);
  }
}
