package org.sagin.network.instant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sagin.network.LinkBudget;
import org.sagin.network.LinkKind;
import org.sagin.network.Outcome;
import org.sagin.network.SlotLink;
import org.sagin.network.World;
import org.sagin.network.demand.Caches;
import org.sagin.network.demand.RequestSampler;
import org.sagin.network.geometry.Observer;
import org.sagin.network.links.LinkModel;
import org.sagin.network.links.NamedLinks;
import org.sagin.network.links.SlotLinks;
import org.sagin.solver.Plan;
import org.sagin.solver.SlotProblem;

/** Turns a slot of the world into a problem for the solver. It holds what all slots share. */
public final class SlotPoser {
  private final World world;
  private final RequestSampler sampler;
  private final Caches caches;
  private final LinkModel model;
  private final List<SlotProblem.Station> bands;
  private final Map<String, Integer> satellites = new HashMap<>();

  /**
   * A request and the link that reaches its aircraft.
   *
   * @param link null if there is no coverage
   */
  public record Access(Outcome.Request request, @Nullable SlotLink link) {
    public Outcome.@Nullable LastHop lastHop() {
      return link == null
          ? null
          : new Outcome.LastHop(link.from(), link.distance(), link.snr(), link.capacity());
    }

    public boolean isDirect() {
      return link != null && link.kind() == LinkKind.DIRECT;
    }
  }

  /**
   * A slot before it is solved. The problem has those requests whose last hop is a satellite's.
   *
   * @param missingAFeeder the ids of the requests that could have used a feeder that is down
   */
  public record Posed(
      int airborne,
      List<Access> accesses,
      SlotProblem problem,
      NamedLinks links,
      List<SlotLink> down,
      Set<String> missingAFeeder) {}

  public SlotPoser(World world, LinkModel model, RequestSampler sampler, Caches caches) {
    this.world = world;
    this.model = model;
    this.sampler = sampler;
    this.caches = caches;
    world.satellites().forEach(satellite -> satellites.put(satellite.id(), satellites.size()));
    LinkBudget feeder = world.link(LinkKind.FEEDER);
    bands =
        List.copyOf(
            world.stations().stream()
                .map(site -> new SlotProblem.Station(site.id(), feeder.bandwidth()))
                .toList());
  }

  public Posed pose(int slot) {
    RequestSampler.Slot demand = sampler.in(slot);

    SlotLinks links = model.inWeather(slot);
    NamedLinks named = new NamedLinks(links);
    Nearest nearest = new Nearest(links, named);
    ProblemBuilder problem = new ProblemBuilder(links, nearest);
    List<Access> accesses = new ArrayList<>(demand.wishes().size());
    for (RequestSampler.Wish wish : demand.wishes()) {
      Outcome.Request request = wish.request(world, accesses.size());
      Observer aircraft = Observer.at(wish.aircraft(), wish.place());
      int gateway = nearest.gateway(aircraft);
      if (gateway != SlotLinks.NONE) {
        accesses.add(new Access(request, named.direct(gateway, aircraft)));
        continue;
      }
      int satellite = nearest.satellite(aircraft);
      SlotLink link = null;
      if (satellite != SlotLinks.NONE) {
        link = named.access(satellite, aircraft);
        problem.add(
            request.id(), wish.packets(), satellite, caches.holders(wish.file(), wish.title()));
      }
      accesses.add(new Access(request, link));
    }
    SlotProblem built = problem.build(bands);
    return new Posed(
        demand.airborne(), accesses, built, named, nearest.down(), problem.missingAFeeder());
  }

  /** The links that a plan opens, those that reach the aircraft, and those lost to rain. */
  public List<SlotLink> linksOf(Posed posed, Plan plan) {
    List<SlotLink> links = new ArrayList<>();
    for (Plan.Link link : plan.links()) {
      links.add(posed.links().laser(number(link.a()), number(link.b())));
    }
    Map<Integer, Integer> stations = new HashMap<>();
    posed.problem().feeders().forEach(feeder -> stations.put(feeder.satellite(), feeder.station()));
    for (Plan.Share share : plan.shares()) {
      int satellite = number(share.satellite());
      int station = Objects.requireNonNull(stations.get(satellite));
      links.add(posed.links().feeder(station, satellite, share));
    }
    for (Access access : posed.accesses()) {
      if (access.link() != null) {
        links.add(access.link());
      }
    }
    links.addAll(posed.down());
    return links;
  }

  private int number(String satellite) {
    return Objects.requireNonNull(satellites.get(satellite));
  }
}
