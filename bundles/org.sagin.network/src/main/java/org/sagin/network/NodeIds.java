package org.sagin.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sagin.solver.InputException;

/** Keeps the ids of a world's nodes apart, since plans and result files know nodes by id alone. */
final class NodeIds {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastSuffix = new HashMap<>();

  NodeIds(List<Constellation> constellations) {
    for (Constellation constellation : constellations) {
      for (String id : constellation.satelliteIds()) {
        if (!taken.add(id)) {
          throw new InputException(
              "two satellites have the id " + id + ": rename " + constellation.name());
        }
      }
    }
  }

  /** The nodes, with those renamed whose id is taken. A new id never displaces a given one. */
  <T> List<T> claim(List<T> nodes, Function<T, String> id, BiFunction<T, String, T> rename) {
    List<T> named = new ArrayList<>(nodes);
    List<Integer> clashes = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      if (!taken.add(id.apply(nodes.get(i)))) {
        clashes.add(i);
      }
    }
    for (int i : clashes) {
      named.set(i, rename.apply(nodes.get(i), numbered(id.apply(nodes.get(i)))));
    }
    return List.copyOf(named);
  }

  private String numbered(String id) {
    int suffix = lastSuffix.getOrDefault(id, 1) + 1;
    while (!taken.add(id + "-" + suffix)) {
      suffix++;
    }
    lastSuffix.put(id, suffix);
    return id + "-" + suffix;
  }
}
