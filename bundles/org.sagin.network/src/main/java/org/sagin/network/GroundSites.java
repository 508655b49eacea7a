package org.sagin.network;

import java.util.List;

/** Stations or gateways, indexed once, since they do not move. */
final class GroundSites {
  private final Observer[] sites;
  private final PointIndex index;
  private final RadioReach link;

  GroundSites(List<Site> all, LinkBudget budget) {
    sites = all.stream().map(site -> Observer.at(site.place())).toArray(Observer[]::new);
    Points points = new Points(sites.length);
    for (int i = 0; i < sites.length; i++) {
      Position position = sites[i].position();
      points.set(i, position.x(), position.y(), position.z());
    }
    index = new PointIndex(points);
    link = new RadioReach(budget);
  }

  Position position(int site) {
    return sites[site].position();
  }

  /** The nearest site with a link to a satellite, or {@link PointIndex#NONE}. */
  int nearestTo(Position satellite) {
    return index.nearest(
        satellite, searchRadius(satellite), site -> link.inView(sites[site], satellite));
  }

  /** The same for an aircraft, which may be the lower end: below a gateway on a mountain. */
  int nearestTo(Observer aircraft) {
    return index.nearest(
        aircraft.position(),
        searchRadius(aircraft.position()),
        site ->
            sites[site].altitude() <= aircraft.altitude()
                ? link.inView(sites[site], aircraft.position())
                : link.inView(aircraft, sites[site].position()));
  }

  private double searchRadius(Position other) {
    double radius = other.radius();
    return link.searchRadius(
        Math.min(radius, index.innerRadius()), Math.max(radius, index.outerRadius()));
  }
}
