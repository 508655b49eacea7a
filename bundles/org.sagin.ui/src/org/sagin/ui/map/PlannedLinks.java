package org.sagin.ui.map;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sagin.network.LinkKind;
import org.sagin.network.Outcome;
import org.sagin.network.SlotResult;
import org.sagin.network.Snapshot;
import org.sagin.solver.Plan;
import org.sagin.solver.Route;

/** Collects the links of a planned slot, and adds up the data on each. */
final class PlannedLinks {
  private final Map<String, Snapshot.Node> nodes = new HashMap<>();
  private final Map<Ends, MapLink> links = new LinkedHashMap<>();

  /** A link's two nodes, whichever way the data goes. */
  private record Ends(String first, String second) {
    static Ends of(String a, String b) {
      return a.compareTo(b) < 0 ? new Ends(a, b) : new Ends(b, a);
    }
  }

  private PlannedLinks(Snapshot snapshot) {
    snapshot.nodes().forEach(node -> nodes.put(node.id(), node));
  }

  static List<MapLink> of(
      Snapshot snapshot, SlotResult result, Map<String, List<Plan.Path>> paths, double packetBits) {
    PlannedLinks planned = new PlannedLinks(snapshot);
    for (Plan.Link link : result.plan().links()) {
      planned.open(LinkKind.ISL, link.a(), link.b(), link.capacity());
    }
    for (Plan.Share share : result.plan().shares()) {
      planned.open(LinkKind.FEEDER, share.station(), share.satellite(), share.rate());
    }
    for (Outcome outcome : result.outcomes()) {
      if (outcome instanceof Outcome.Served served) {
        planned.deliver(served, paths.getOrDefault(served.request().id(), List.of()), packetBits);
      }
    }
    return List.copyOf(planned.links.values());
  }

  private void deliver(Outcome.Served served, List<Plan.Path> paths, double packetBits) {
    String aircraft = served.request().aircraft();
    LinkKind last = served.route() == Route.DIRECT ? LinkKind.DIRECT : LinkKind.ACCESS;
    open(last, served.lastHop().via(), aircraft, served.lastHop().capacity())
        .carry(aircraft, served.request().packets() * packetBits);
    for (Plan.Path path : paths) {
      for (int hop = 1; hop < path.nodes().size() && path.packets() > 0; hop++) {
        Ends ends = Ends.of(path.nodes().get(hop - 1), path.nodes().get(hop));
        Objects.requireNonNull(links.get(ends), "a path uses planned links only")
            .carry(aircraft, path.packets() * packetBits);
      }
    }
  }

  private MapLink open(LinkKind kind, String from, String to, double capacity) {
    return links.computeIfAbsent(
        Ends.of(from, to), ends -> new MapLink(kind, node(from), node(to), capacity));
  }

  private Snapshot.Node node(String id) {
    return Objects.requireNonNull(nodes.get(id), id);
  }
}
