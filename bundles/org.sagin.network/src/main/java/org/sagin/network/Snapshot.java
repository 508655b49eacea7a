package org.sagin.network;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.sagin.solver.Keyword;

/**
 * Where everything is in one slot.
 *
 * @param nodes the satellites in orbit, the stations, the gateways and the airborne aircraft, in
 *     that order; no two share an id
 */
public record Snapshot(int slot, Instant time, List<Node> nodes) implements Serializable {
  public Snapshot {
    nodes = List.copyOf(nodes);
  }

  /** What a node is. */
  public enum Kind implements Keyword {
    SATELLITE,
    STATION,
    GATEWAY,
    AIRCRAFT
  }

  /** A node at one point, given in two ways. */
  public record Node(String id, Kind kind, Position position, Geodetic place)
      implements Serializable {}

  public List<Node> nodes(Kind kind) {
    return nodes.stream().filter(node -> node.kind() == kind).toList();
  }
}
