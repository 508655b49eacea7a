package org.sagin.report.internal.section;

import org.sagin.report.map.MapPoint;

/** How the globe is laid flat. A map is twice as wide as it is high, and centred on (0, 0). */
enum Projection {
  /** Equirectangular. */
  WORLD(360),
  /** Azimuthal equidistant, with Greenwich at the bottom. */
  NORTH_POLE(240),
  /** Azimuthal equidistant, with Greenwich at the top. */
  SOUTH_POLE(240);

  private final double width;

  /** A point on the map in degrees of arc, with y downwards. */
  record Spot(double x, double y) {}

  Projection(double width) {
    this.width = width;
  }

  double width() {
    return width;
  }

  Spot of(MapPoint place) {
    if (this == WORLD) {
      return new Spot(place.longitude(), -place.latitude());
    }
    int north = this == NORTH_POLE ? 1 : -1;
    double fromPole = 90 - north * place.latitude();
    double turn = Math.toRadians(place.longitude());
    return new Spot(fromPole * Math.sin(turn), north * fromPole * Math.cos(turn));
  }

  /** Into how many steps to cut a line that is straight on the world map, to follow its bend. */
  int steps(MapPoint from, MapPoint to) {
    return this == WORLD ? 1 : 1 + (int) (Math.abs(to.longitude() - from.longitude()) / 2);
  }
}
