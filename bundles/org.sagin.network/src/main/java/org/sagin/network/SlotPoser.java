package org.sagin.network;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sagin.solver.SlotProblem;

/** Turns a slot of the world into a problem for the solver. It holds what all slots share. */
final class SlotPoser {
  private final World world;
  private final Traffic traffic;
  private final Caches caches;
  private final GroundSites stations;
  private final GroundSites gateways;
  private final List<SlotProblem.Station> bands;

  /**
   * A request and the link that reaches its aircraft.
   *
   * @param lastHop null if there is no coverage
   * @param direct whether the last hop is from a gateway
   */
  record Access(Outcome.Request request, Outcome.@Nullable LastHop lastHop, boolean direct) {}

  /** A slot before it is solved. The problem has those requests whose last hop is a satellite's. */
  record Posed(int airborne, List<Access> accesses, SlotProblem problem) {}

  SlotPoser(World world) {
    this.world = world;
    traffic = new Traffic(world);
    caches = new Caches(world.catalog(), world.satellites(), world.demand().seed());
    LinkBudget feeder = world.link(LinkKind.FEEDER);
    stations = new GroundSites(world.stations(), feeder);
    gateways = new GroundSites(world.gateways(), world.link(LinkKind.DIRECT));
    bands =
        List.copyOf(
            world.stations().stream()
                .map(site -> new SlotProblem.Station(site.id(), feeder.bandwidth()))
                .toList());
  }

  Posed pose(int slot) {
    Traffic.Slot demand = traffic.in(slot);
    List<SlotProblem.Satellite> satellites = world.satellites();
    // With nothing asked for, no satellite needs to be moved.
    Points positions =
        demand.wishes().isEmpty()
            ? new Points(0)
            : world.sky().positionsAt(world.timeline().timeOf(slot));
    LinkBudget access = world.link(LinkKind.ACCESS);
    LinkBudget direct = world.link(LinkKind.DIRECT);
    Visibility visibility = new Visibility(positions, stations, access, world.link(LinkKind.ISL));
    ProblemBuilder problem = new ProblemBuilder(world, visibility);
    List<Access> accesses = new ArrayList<>(demand.wishes().size());
    for (Traffic.Wish wish : demand.wishes()) {
      Outcome.Request request = request("r" + accesses.size(), wish);
      Observer aircraft = Observer.at(wish.place());
      int gateway = gateways.nearestTo(aircraft);
      if (gateway != PointIndex.NONE) {
        String via = world.gateways().get(gateway).id();
        accesses.add(
            new Access(request, lastHop(direct, via, gateways.position(gateway), aircraft), true));
        continue;
      }
      int satellite = visibility.servingSatellite(aircraft);
      Outcome.LastHop lastHop = null;
      if (satellite != PointIndex.NONE) {
        String via = satellites.get(satellite).id();
        lastHop = lastHop(access, via, visibility.position(satellite), aircraft);
        problem.add(
            request.id(), wish.packets(), satellite, caches.holders(wish.file(), wish.title()));
      }
      accesses.add(new Access(request, lastHop, false));
    }
    return new Posed(demand.airborne(), accesses, problem.build(bands));
  }

  private Outcome.Request request(String id, Traffic.Wish wish) {
    return new Outcome.Request(
        id,
        world.flights().get(wish.aircraft()).id(),
        wish.place(),
        world.catalog().files().get(wish.file()).name(),
        wish.title(),
        wish.packets());
  }

  private static Outcome.LastHop lastHop(
      LinkBudget budget, String via, Position from, Observer aircraft) {
    double distance = from.distanceTo(aircraft.position());
    return new Outcome.LastHop(via, distance, budget.snr(distance), budget.capacity(distance));
  }
}
