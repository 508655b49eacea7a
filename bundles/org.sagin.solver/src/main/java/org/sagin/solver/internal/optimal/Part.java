package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

import java.util.Arrays;
import java.util.List;
import org.sagin.solver.internal.FeederRate;

/**
 * A piece of a slot that shares no satellite and no station with the rest, and so is a problem of
 * its own. Its satellites, links, feeders and stations are numbered from 0.
 */
final class Part {
  final Star[] stars;

  /** By satellite. */
  final int[] terminals;

  /** By satellite: its star's number, or NONE. */
  final int[] starAt;

  /** By link: its number in the slot. */
  final int[] isl;

  /** By link end: the satellite there. */
  final int[] satelliteAt;

  /** By link end: the link's number among the arms of the star there, or NONE. */
  final int[] armAt;

  final List<Feeder> feeders;

  /** By feeder: whether only arms can use it. */
  final boolean[] relays;

  final int stations;

  /** The slot's paths of the requests that have a feeder and no other choice. */
  final int[] settledPaths;

  /** The propagation of those paths, summed. */
  final double settledDelay;

  /** A feeder that some request could use. */
  static final class Feeder {
    /** Its number in the slot. */
    final int index;

    final int station;
    final FeederRate rate;

    /** The flow of the requests that have no other choice. */
    double settledLoad;

    /** Whether its own satellite's requests can use it, with no link. */
    boolean direct;

    /** What it might carry as a relay: a first guess for its price. */
    double likelyLoad;

    Feeder(int index, int station, FeederRate rate) {
      this.index = index;
      this.station = station;
      this.rate = rate;
    }
  }

  Part(
      Star[] stars,
      int[] terminals,
      int[] isl,
      int[] satelliteAt,
      List<Feeder> feeders,
      int[] settledPaths,
      double settledDelay) {
    this.stars = stars;
    this.terminals = terminals;
    this.isl = isl;
    this.satelliteAt = satelliteAt;
    this.feeders = feeders;
    this.settledPaths = settledPaths;
    this.settledDelay = settledDelay;
    int lastStation = -1;
    relays = new boolean[feeders.size()];
    for (int feeder = 0; feeder < relays.length; feeder++) {
      relays[feeder] = !feeders.get(feeder).direct;
      lastStation = Math.max(lastStation, feeders.get(feeder).station);
    }
    stations = lastStation + 1;
    starAt = new int[terminals.length];
    armAt = new int[satelliteAt.length];
    Arrays.fill(starAt, NONE);
    Arrays.fill(armAt, NONE);
    for (int star = 0; star < stars.length; star++) {
      starAt[stars[star].satellite] = star;
      for (int arm = 0; arm < stars[star].arms.length; arm++) {
        armAt[stars[star].arms[arm].end()] = arm;
      }
    }
  }

  int links() {
    return isl.length;
  }

  int satellites() {
    return terminals.length;
  }

  /** The star that can use the link at this end, or NONE. */
  int userAt(int end) {
    return armAt[end] == NONE ? NONE : starAt[satelliteAt[end]];
  }

  /** The satellite at the other end of an arm. */
  int neighbour(Star.Arm arm) {
    return satelliteAt[arm.end() ^ 1];
  }
}
