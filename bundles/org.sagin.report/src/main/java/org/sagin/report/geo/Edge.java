package org.sagin.report.geo;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sagin.network.LinkKind;
import org.sagin.network.Outcome;
import org.sagin.network.SlotResult;
import org.sagin.solver.Plan;
import org.sagin.solver.Route;

/** A link in use, of any kind, between the nodes with these ids. */
record Edge(LinkKind kind, String from, String to) {

  /** A slot's links in the plan's order, each with its capacity in bit/s. */
  static Map<Edge, Double> inUse(SlotResult result) {
    Map<Edge, Double> edges = new LinkedHashMap<>();
    for (Plan.Link link : result.plan().links()) {
      edges.put(new Edge(LinkKind.ISL, link.a(), link.b()), link.capacity());
    }
    for (Plan.Share share : result.plan().shares()) {
      edges.put(new Edge(LinkKind.FEEDER, share.station(), share.satellite()), share.rate());
    }
    for (Outcome outcome : result.outcomes()) {
      if (outcome instanceof Outcome.Served served) {
        LinkKind kind = served.route() == Route.DIRECT ? LinkKind.DIRECT : LinkKind.ACCESS;
        Outcome.LastHop hop = served.lastHop();
        edges.put(new Edge(kind, hop.via(), served.request().aircraft()), hop.capacity());
      }
    }
    return edges;
  }
}
