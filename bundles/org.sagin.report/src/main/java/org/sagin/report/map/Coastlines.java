package org.sagin.report.map;

import java.util.ArrayList;
import java.util.List;

/**
 * The world's land at 1:110 million, made with Natural Earth. Each ring is a polygon to fill on a
 * flat map: none crosses the antimeridian, and Antarctica is closed along the map's lower edge.
 */
public final class Coastlines {
  /** The credit to show beside a map. */
  public static final String CREDIT = "Coastlines: Natural Earth";

  private static final List<List<List<MapPoint>>> POLYGONS = TopoJson.polygons("land-110m.json");
  private static final List<List<MapPoint>> LAND =
      POLYGONS.stream().flatMap(rings -> flatten(rings.get(0)).stream()).toList();
  private static final List<List<MapPoint>> LAKES =
      POLYGONS.stream()
          .flatMap(rings -> rings.stream().skip(1))
          .flatMap(ring -> flatten(ring).stream())
          .toList();

  private Coastlines() {}

  /** The continents and islands. */
  public static List<List<MapPoint>> land() {
    return LAND;
  }

  /** The holes in the land, to paint over it as water. At this scale that is the Caspian Sea. */
  public static List<List<MapPoint>> lakes() {
    return LAKES;
  }

  /** Unrolls a ring on the sphere, and cuts it into the parts that fall on the map. */
  private static List<List<MapPoint>> flatten(List<MapPoint> ring) {
    List<MapPoint> unrolled = new ArrayList<>();
    MapPoint first = ring.get(0);
    MapPoint last = first;
    for (MapPoint point : ring) {
      last = point.near(last.longitude());
      unrolled.add(last);
    }
    if (Math.abs(last.longitude() - first.longitude()) > 180) {
      double pole = Math.copySign(90, first.latitude());
      unrolled.add(new MapPoint(last.longitude(), pole));
      unrolled.add(new MapPoint(first.longitude(), pole));
    }
    List<List<MapPoint>> parts = new ArrayList<>();
    for (int shift : new int[] {-360, 0, 360}) {
      List<MapPoint> shifted =
          unrolled.stream().map(p -> new MapPoint(p.longitude() + shift, p.latitude())).toList();
      if (shifted.stream().anyMatch(p -> Math.abs(p.longitude()) < 180 - 1e-6)) {
        parts.add(List.copyOf(clip(clip(shifted, 1), -1)));
      }
    }
    return parts;
  }

  /** One step of Sutherland and Hodgman's clipping, at the east (1) or west (−1) edge. */
  private static List<MapPoint> clip(List<MapPoint> ring, int side) {
    List<MapPoint> kept = new ArrayList<>();
    MapPoint last = ring.get(ring.size() - 1);
    for (MapPoint point : ring) {
      boolean inside = side * point.longitude() <= 180;
      if (inside != (side * last.longitude() <= 180)) {
        kept.add(last.towards(point, side * 180));
      }
      if (inside) {
        kept.add(point);
      }
      last = point;
    }
    return kept;
  }
}
