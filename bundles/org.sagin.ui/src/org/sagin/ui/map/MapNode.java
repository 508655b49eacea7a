package org.sagin.ui.map;

import org.sagin.network.Geodetic;
import org.sagin.network.Snapshot;
import org.sagin.report.map.MapPoint;

/**
 * A satellite, site or aircraft on the map.
 *
 * @param heading where an aircraft points on the flat map: radians, clockwise from up
 */
public record MapNode(String id, Snapshot.Kind kind, Geodetic place, Layer layer, double heading)
    implements Feature {
  public MapPoint point() {
    return pointOf(place);
  }

  static MapPoint pointOf(Geodetic place) {
    return MapPoint.ofRadians(place.latitude(), place.longitude());
  }
}
