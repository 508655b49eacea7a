package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.sagin.solver.Objective;
import org.sagin.solver.SlotProblem;
import org.sagin.solver.internal.Buckets;
import org.sagin.solver.internal.Slot;

/** Cuts a slot into its independent parts, and each part into stars. */
final class Partition {
  private final Slot slot;
  private final boolean propagates;

  /** By request: its paths that may be used. */
  private final int[][] paths;

  private final Numbering satellites;
  private final Numbering stations;
  private final Numbering feederNumbers;
  private final Numbering links;
  private final Numbering arms;
  private final Numbering settled;
  private final List<Part.Feeder> feeders = new ArrayList<>();
  private double settledDelay;

  private Partition(Slot slot, Objective objective, IntPredicate usable) {
    this.slot = slot;
    propagates = objective == Objective.TOTAL;
    SlotProblem problem = slot.problem();
    satellites = new Numbering(problem.satellites().size());
    stations = new Numbering(problem.stations().size());
    feederNumbers = new Numbering(problem.feeders().size());
    links = new Numbering(problem.isls().size());
    arms = new Numbering(problem.isls().size());
    settled = new Numbering(slot.paths());
    int[] owners = new int[slot.paths()];
    for (int path = 0; path < owners.length; path++) {
      owners[path] = usable.test(path) ? slot.pathRequest(path) : NONE;
    }
    paths = new int[slot.requests()][];
    Arrays.setAll(paths, new Buckets(slot.requests(), owners)::of);
  }

  /** The parts over the usable paths. A request with none is in no part. */
  static List<Part> of(Slot slot, Objective objective, IntPredicate usable) {
    return new Partition(slot, objective, usable).parts();
  }

  private List<Part> parts() {
    int firstStation = slot.problem().satellites().size();
    Unions joined = new Unions(firstStation + slot.problem().stations().size());
    int[] servers = new int[slot.requests()];
    for (int request = 0; request < servers.length; request++) {
      int here = slot.request(request).satellite();
      servers[request] = paths[request].length == 0 ? NONE : satellites.of(here);
      for (int path : paths[request]) {
        if (slot.pathIsl(path) != NONE) {
          SlotProblem.Isl isl = slot.isl(slot.pathIsl(path));
          joined.join(isl.a(), isl.b());
        }
        if (slot.pathFeeder(path) != NONE) {
          joined.join(here, firstStation + slot.feeder(slot.pathFeeder(path)).station());
        }
      }
    }
    int[] serving = satellites.drain();
    Buckets requestsAt = new Buckets(serving.length, servers);
    Numbering roots = new Numbering(joined.size());
    int[] partOf = new int[serving.length];
    Arrays.setAll(partOf, server -> roots.of(joined.root(serving[server])));
    Buckets serversIn = new Buckets(roots.count(), partOf);
    List<Part> parts = new ArrayList<>();
    for (int part = 0; part < roots.count(); part++) {
      parts.add(part(serversIn.of(part), requestsAt));
    }
    return parts;
  }

  private Part part(int[] servers, Buckets requestsAt) {
    List<Star> stars = new ArrayList<>();
    for (int server : servers) {
      int[] choosers = settleThoseWithNoChoice(requestsAt.of(server));
      if (choosers.length > 0) {
        stars.add(star(choosers));
      }
    }
    int[] isls = links.drain();
    int[] satelliteAt = new int[2 * isls.length];
    for (int link = 0; link < isls.length; link++) {
      satelliteAt[2 * link] = satellites.of(slot.isl(isls[link]).a());
      satelliteAt[2 * link + 1] = satellites.of(slot.isl(isls[link]).b());
    }
    int[] terminals = satellites.drain();
    Arrays.setAll(terminals, satellite -> slot.terminals(terminals[satellite]));
    Part part =
        new Part(
            stars.toArray(new Star[0]),
            terminals,
            isls,
            satelliteAt,
            List.copyOf(feeders),
            settled.drain(),
            settledDelay);
    stations.drain();
    feederNumbers.drain();
    feeders.clear();
    settledDelay = 0;
    return part;
  }

  /** Gives the other requests. */
  private int[] settleThoseWithNoChoice(int[] requests) {
    int[] choosers = new int[requests.length];
    int count = 0;
    for (int request : requests) {
      int first = paths[request][0];
      if (paths[request].length == 1 && slot.pathIsl(first) == NONE) {
        settled.of(first);
        settledDelay += delay(first);
        int feeder = feeder(first);
        feeders.get(feeder).settledLoad += Math.sqrt(slot.bits(request));
      } else {
        choosers[count++] = request;
      }
    }
    return Arrays.copyOf(choosers, count);
  }

  private Star star(int[] requests) {
    int here = slot.request(requests[0]).satellite();
    for (int request : requests) {
      for (int path : paths[request]) {
        if (slot.pathIsl(path) != NONE) {
          arms.of(slot.pathIsl(path));
        }
      }
    }
    int width = arms.count();
    double[] size = new double[requests.length];
    boolean[] relayed = new boolean[requests.length];
    int[] direct = new int[requests.length];
    int[] table = new int[requests.length * width];
    int[] users = new int[width];
    Arrays.fill(direct, NONE);
    Arrays.fill(table, NONE);
    double relayedSize = 0;
    for (int i = 0; i < requests.length; i++) {
      size[i] = Math.sqrt(slot.bits(requests[i]));
      for (int path : paths[requests[i]]) {
        if (slot.pathIsl(path) == NONE) {
          direct[i] = path;
        } else {
          int arm = arms.of(slot.pathIsl(path));
          table[i * width + arm] = path;
          users[arm]++;
          relayed[i] = slot.pathFeeder(path) != NONE;
        }
      }
      relayedSize += relayed[i] ? size[i] : 0;
    }
    arms.drain();
    Star.Arm[] built = new Star.Arm[width];
    double likelyLoad = relayedSize / Math.max(1, Math.min(width, slot.terminals(here)));
    Arrays.setAll(built, arm -> arm(table, arm, width, users[arm], likelyLoad));
    boolean fed = direct[0] != NONE;
    return new Star(
        satellites.of(here),
        size,
        relayed,
        direct,
        table,
        built,
        fed ? feeder(direct[0]) : NONE,
        fed ? delay(direct[0]) : 0);
  }

  private Star.Arm arm(int[] table, int arm, int width, int userCount, double likelyLoad) {
    int[] users = new int[userCount];
    int cached = NONE;
    int relay = NONE;
    for (int request = 0, found = 0; found < userCount; request++) {
      int path = table[request * width + arm];
      if (path != NONE) {
        users[found++] = request;
        if (slot.pathFeeder(path) == NONE) {
          cached = path;
        } else {
          relay = path;
        }
      }
    }
    int feeder = relay == NONE ? NONE : feeder(relay);
    if (feeder != NONE) {
      feeders.get(feeder).likelyLoad = Math.max(feeders.get(feeder).likelyLoad, likelyLoad);
    }
    int any = Math.max(cached, relay);
    return new Star.Arm(
        2 * links.of(slot.pathIsl(any)) + slot.pathArc(any) % 2,
        1 / slot.isl(slot.pathIsl(any)).capacity(),
        feeder,
        cached == NONE ? 0 : delay(cached),
        relay == NONE ? 0 : delay(relay),
        users);
  }

  private int feeder(int path) {
    int index = slot.pathFeeder(path);
    int feeder = feederNumbers.of(index);
    if (feeder == feeders.size()) {
      feeders.add(
          new Part.Feeder(
              index, stations.of(slot.feeder(index).station()), slot.feederRate(index)));
    }
    feeders.get(feeder).direct |= slot.pathIsl(path) == NONE;
    return feeder;
  }

  private double delay(int path) {
    return propagates ? slot.propagation(path) : 0;
  }
}
