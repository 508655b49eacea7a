package org.sagin.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the unserved requests that could have used a link which the rain took down. */
final class RainedOut {
  private RainedOut() {}

  /** The ids of those whose aircraft lost a link, or that could have used a lost feeder. */
  static Set<String> among(
      List<Outcome> outcomes, Collection<SlotLink> links, Predicate<Outcome.Unserved> lostFeeder) {
    Set<String> ends = endsOfLinksDown(links).collect(Collectors.toSet());
    Set<String> ids = new HashSet<>();
    for (Outcome outcome : outcomes) {
      if (!ends.isEmpty()
          && outcome instanceof Outcome.Unserved lost
          && (ends.contains(lost.request().aircraft()) || lostFeeder.test(lost))) {
        ids.add(lost.request().id());
      }
    }
    return ids;
  }

  /** In a mesh, a feeder is of use to every satellite that ready lasers join to its own. */
  static Set<String> inMesh(List<Outcome> outcomes, Collection<SlotLink> links) {
    if (outcomes.stream().noneMatch(Outcome.Unserved.class::isInstance)) {
      return Set.of();
    }
    Set<String> joined = joinedByLasers(endsOfLinksDown(links).toList(), links);
    return among(
        outcomes, links, lost -> lost.lastHop() != null && joined.contains(lost.lastHop().via()));
  }

  private static Stream<String> endsOfLinksDown(Collection<SlotLink> links) {
    return links.stream()
        .filter(link -> link.kind() != LinkKind.ISL && link.state() == SlotLink.State.DOWN)
        .map(SlotLink::to);
  }

  private static Set<String> joinedByLasers(List<String> starts, Collection<SlotLink> links) {
    if (starts.isEmpty()) {
      return Set.of();
    }
    Map<String, List<String>> partners = new HashMap<>();
    for (SlotLink link : links) {
      if (link.kind() == LinkKind.ISL && link.state() == SlotLink.State.READY) {
        partners.computeIfAbsent(link.from(), id -> new ArrayList<>()).add(link.to());
        partners.computeIfAbsent(link.to(), id -> new ArrayList<>()).add(link.from());
      }
    }
    Set<String> reached = new HashSet<>(starts);
    for (ArrayDeque<String> waiting = new ArrayDeque<>(reached); !waiting.isEmpty(); ) {
      for (String partner : partners.getOrDefault(waiting.remove(), List.of())) {
        if (reached.add(partner)) {
          waiting.add(partner);
        }
      }
    }
    return reached;
  }
}
