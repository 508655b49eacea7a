package org.sagin.network;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sagin.solver.SolverSettings;

/** Small parts from which the tests build their worlds. */
final class Worlds {
  static final Instant START = Instant.parse("2025-03-09T05:30:00Z");

  private Worlds() {}

  static Timeline hours(int hours) {
    return new Timeline(START, Duration.ofHours(hours), Duration.ofMinutes(1));
  }

  static WalkerShell paperShell() {
    return new WalkerShell("Leo", 120, 6, 1, 1e6, Math.toRadians(53), WalkerShell.delta(6), 2);
  }

  static Catalog.FileType file(String name, int titles, double weight, double cachedShare) {
    return new Catalog.FileType(name, 100, 103, titles, weight, cachedShare, List.of());
  }

  static Flight hovering(String id, double latitude, double longitude) {
    return new StationaryFlight(id, Geodetic.ofDegrees(latitude, longitude, 11_000));
  }

  static SlotPlanner planner(World world) {
    return new SlotPlanner(world, SolverSettings.DEFAULT);
  }

  static Map<String, Snapshot.Node> nodes(World world, int slot) {
    return planner(world).snapshot(slot).nodes().stream()
        .collect(Collectors.toMap(Snapshot.Node::id, node -> node));
  }

  /** A near-circular orbit, about this many kilometres up. */
  static ElementSet elements(int number, Instant epoch, double kilometres, double drag) {
    double rate = Math.sqrt(Earth.MU / Math.pow(Earth.RADIUS + 1000 * kilometres, 3));
    return new ElementSet(number, "", epoch, rate, 2e-4, 0.93, 1, 2, 3, drag);
  }
}
