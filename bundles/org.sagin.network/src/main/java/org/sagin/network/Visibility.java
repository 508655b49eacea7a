package org.sagin.network;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** Which links exist in one slot. Each is worked out only when it is asked for. */
final class Visibility {
  private static final int UNKNOWN = -2;

  private final Points satellites;
  private final PointIndex index;
  private final GroundSites stations;
  private final RadioReach access;
  private final double laserReach;
  private final double grazedSquared;
  private final int[] feedingStation;

  Visibility(Points satellites, GroundSites stations, LinkBudget access, LinkBudget laser) {
    this.satellites = satellites;
    this.stations = stations;
    this.access = new RadioReach(access);
    index = new PointIndex(satellites);
    double highest = index.outerRadius() - Earth.RADIUS;
    laserReach = Math.min(laser.reach(), laser.horizon(highest, highest));
    grazedSquared = (Earth.RADIUS + laser.clearance()) * (Earth.RADIUS + laser.clearance());
    feedingStation = new int[satellites.size()];
    Arrays.fill(feedingStation, UNKNOWN);
  }

  Position position(int satellite) {
    return satellites.get(satellite);
  }

  /** The nearest satellite with an access link, or {@link PointIndex#NONE}. */
  int servingSatellite(Observer aircraft) {
    double radius = aircraft.position().radius();
    return index.nearest(
        aircraft.position(),
        access.searchRadius(
            Math.min(radius, index.innerRadius()), Math.max(radius, index.outerRadius())),
        satellite -> access.inView(aircraft, satellites.get(satellite)));
  }

  /** The nearest station with a feeder link, or {@link PointIndex#NONE}. */
  int feedingStation(int satellite) {
    if (feedingStation[satellite] == UNKNOWN) {
      feedingStation[satellite] = stations.nearestTo(satellites.get(satellite));
    }
    return feedingStation[satellite];
  }

  /** The length of a satellite's feeder, which must exist. */
  double feederLength(int satellite) {
    return stations.position(feedingStation(satellite)).distanceTo(satellites.get(satellite));
  }

  double distance(int a, int b) {
    return Math.sqrt(satellites.distanceSquared(a, b));
  }

  /** Whether a laser link could join two satellites. */
  boolean neighbours(int a, int b) {
    double lengthSquared = satellites.distanceSquared(a, b);
    return lengthSquared <= laserReach * laserReach && a != b && clears(a, b, lengthSquared);
  }

  /** Visits the neighbours that have a feeder, in no particular but always the same order. */
  void forEachFedNeighbour(int satellite, IntConsumer action) {
    index.forEachWithin(
        satellites.get(satellite),
        laserReach,
        other -> {
          if (feedingStation(other) != PointIndex.NONE && neighbours(satellite, other)) {
            action.accept(other);
          }
        });
  }

  /** The segment's lowest point is an end, or else the foot of the triangle's height. */
  private boolean clears(int a, int b, double lengthSquared) {
    double low = Math.min(radiusSquared(a), radiusSquared(b));
    double high = Math.max(radiusSquared(a), radiusSquared(b));
    double toFoot = low + lengthSquared - high;
    double lowest = toFoot <= 0 ? low : low - toFoot * toFoot / (4 * lengthSquared);
    return lowest >= grazedSquared;
  }

  private double radiusSquared(int satellite) {
    double x = satellites.x(satellite);
    double y = satellites.y(satellite);
    double z = satellites.z(satellite);
    return x * x + y * y + z * z;
  }
}
