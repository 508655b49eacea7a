package org.sagin.network.instant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sagin.network.Constellation;
import org.sagin.network.LinkQuality;
import org.sagin.network.WalkerShell;
import org.sagin.network.World;
import org.sagin.network.links.SlotLinks;
import org.sagin.solver.SlotProblem;

/**
 * Gathers a slot's problem. A large shell has millions of possible laser links, so it lists only
 * those that a request could use: to neighbours that hold its title or, where nothing else is left,
 * to neighbours with a feeder. The solver decides the routes.
 */
final class ProblemBuilder {
  private static final int UNKNOWN = -2;

  private final World world;
  private final SlotLinks links;
  private final Nearest nearest;
  private final int[] feedingStation;
  private final List<Pending> pending = new ArrayList<>();
  private final List<SlotProblem.Isl> isls = new ArrayList<>();
  private final BitSet serving = new BitSet();
  private final BitSet fed = new BitSet();

  /** The satellites that would have a feeder but for the rain. */
  private final BitSet rainedOff = new BitSet();

  /** The serving satellites that could relay from one of those. */
  private final BitSet besideRainedOff = new BitSet();

  /** The serving satellite that each satellite was last joined to, plus one. */
  private final int[] joinedTo;

  /** Links between two serving satellites, which either end may ask for. */
  private final Set<Long> betweenServing = new HashSet<>();

  private static final class Pending {
    final String id;
    final long packets;
    final int satellite;
    final int[] holders;
    final List<Integer> holdersInReach = new ArrayList<>();

    Pending(String id, long packets, int satellite, int[] holders) {
      this.id = id;
      this.packets = packets;
      this.satellite = satellite;
      this.holders = holders;
    }
  }

  ProblemBuilder(SlotLinks links, Nearest nearest) {
    this.nearest = nearest;
    this.links = links;
    world = links.world();
    feedingStation = new int[world.satellites().size()];
    Arrays.fill(feedingStation, UNKNOWN);
    joinedTo = new int[world.satellites().size()];
  }

  /** Adds a request, given all the holders of its title in rising order. */
  void add(String id, long packets, int satellite, int[] holders) {
    pending.add(new Pending(id, packets, satellite, holders));
    serving.set(satellite);
  }

  SlotProblem build(List<SlotProblem.Station> stations) {
    List<Pending> bySatellite = new ArrayList<>(pending);
    bySatellite.sort((a, b) -> Integer.compare(a.satellite, b.satellite));
    int relayed = SlotLinks.NONE;
    for (Pending request : bySatellite) {
      int satellite = request.satellite;
      if (Arrays.binarySearch(request.holders, satellite) >= 0) {
        request.holdersInReach.add(satellite);
        continue;
      }
      joinHolders(request);
      if (feedingStation(satellite) != SlotLinks.NONE) {
        fed.set(satellite);
      } else if (request.holdersInReach.isEmpty() && relayed != satellite) {
        relayed = satellite;
        joinRelays(satellite);
      }
    }
    List<SlotProblem.Feeder> feeders = new ArrayList<>();
    boolean derated = false;
    for (int satellite : fed.stream().toArray()) {
      int station = feedingStation(satellite);
      LinkQuality feeder = links.feeder(station, satellite);
      double snr = feeder.shannonSnr();
      feeders.add(new SlotProblem.Feeder(station, satellite, snr, feeder.distance()));
      derated |= feeder.rain() > 0 || snr != feeder.snr();
    }
    return new SlotProblem(
        world.catalog().packetBits(),
        world.satellites(),
        stations,
        feeders,
        isls,
        pending.stream()
            .map(r -> new SlotProblem.Request(r.id, r.packets, r.satellite, r.holdersInReach))
            .toList(),
        seams(),
        derated);
  }

  /**
   * Once it is built: the ids of the requests that rain has cost a feeder, their own or a relay's.
   */
  Set<String> missingAFeeder() {
    return pending.stream()
        .filter(
            request ->
                rainedOff.get(request.satellite)
                    || (request.holdersInReach.isEmpty() && besideRainedOff.get(request.satellite)))
        .map(request -> request.id)
        .collect(Collectors.toSet());
  }

  private List<SlotProblem.Seam> seams() {
    List<SlotProblem.Seam> seams = new ArrayList<>();
    for (Constellation constellation : world.constellations()) {
      if (constellation instanceof WalkerShell shell) {
        boolean closed = shell.closesSeam();
        int phasing = closed ? Math.floorMod(shell.phasing(), shell.satellitesPerPlane()) : 0;
        seams.add(new SlotProblem.Seam(shell.name(), closed, phasing));
      }
    }
    return seams;
  }

  private void joinHolders(Pending request) {
    for (int holder : request.holders) {
      if (links.hasLaser(request.satellite, holder)) {
        request.holdersInReach.add(holder);
        join(request.satellite, holder);
      }
    }
  }

  private void joinRelays(int satellite) {
    links.nearestNeighbour(
        satellite,
        Double.POSITIVE_INFINITY,
        SlotLinks.each(
            relay -> {
              if (feedingStation(relay) != SlotLinks.NONE) {
                fed.set(relay);
                join(satellite, relay);
              } else if (rainedOff.get(relay) && hasTerminal(relay) && hasTerminal(satellite)) {
                besideRainedOff.set(satellite);
              }
            }));
  }

  private boolean hasTerminal(int satellite) {
    return world.satellites().get(satellite).terminals() > 0;
  }

  /** The nearest station with a feeder link, or {@link SlotLinks#NONE}. */
  private int feedingStation(int satellite) {
    if (feedingStation[satellite] == UNKNOWN) {
      int down = nearest.down().size();
      feedingStation[satellite] = nearest.station(satellite);
      rainedOff.set(
          satellite, feedingStation[satellite] == SlotLinks.NONE && nearest.down().size() > down);
    }
    return feedingStation[satellite];
  }

  private void join(int satellite, int neighbour) {
    if (joinedTo[neighbour] == satellite + 1) {
      return;
    }
    joinedTo[neighbour] = satellite + 1;
    int a = Math.min(satellite, neighbour);
    int b = Math.max(satellite, neighbour);
    if (!serving.get(neighbour) || betweenServing.add((long) a * joinedTo.length + b)) {
      LinkQuality laser = links.laser(a, b);
      isls.add(new SlotProblem.Isl(a, b, laser.capacity(), laser.distance()));
    }
  }
}
