package org.sagin.report.map;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Shortest ways over the globe, as lines to draw on a flat map. Each line stays within about 0.05°
 * of its arc. It ends at the map's edge where the arc crosses the antimeridian or a pole, and the
 * next one starts where the arc comes back.
 */
public final class GreatCircle {
  private static final double TOLERANCE = 0.05;

  /** An arc across the equator bends both ways, so its midpoint alone says little. */
  private static final double LONGEST_STEP = 15;

  /** Nearer to a pole than this, longitude is taken to mean nothing. */
  private static final double POLAR = 90 - 1e-3;

  private static final int MOST_HALVINGS = 20;

  private final List<List<MapPoint>> lines = new ArrayList<>();
  private final List<MapPoint> line = new ArrayList<>();

  private GreatCircle() {}

  /** The lines from one place to another: one, or two if the arc leaves the map. */
  public static List<List<MapPoint>> between(MapPoint from, MapPoint to) {
    return through(List.of(from, to));
  }

  /** The lines through these places in turn, each of at least two points. */
  public static List<List<MapPoint>> through(List<MapPoint> places) {
    GreatCircle drawing = new GreatCircle();
    for (int i = 0; i < places.size(); i++) {
      if (i == 0) {
        drawing.line.add(places.get(0));
      } else {
        drawing.arc(places.get(i - 1), places.get(i), 0);
      }
    }
    drawing.endLine();
    return List.copyOf(drawing.lines);
  }

  private void arc(MapPoint from, MapPoint to, int halvings) {
    MapPoint middle = middle(from, to);
    if (halvings == MOST_HALVINGS || isStraight(from, middle, to)) {
      lineTo(to);
    } else {
      arc(from, middle, halvings + 1);
      arc(middle, to, halvings + 1);
    }
  }

  private static boolean isStraight(MapPoint from, MapPoint middle, MapPoint to) {
    if (isPolar(from) || isPolar(to)) {
      return Math.abs(to.latitude() - from.latitude()) <= LONGEST_STEP;
    }
    double x = to.near(from.longitude()).longitude() - from.longitude();
    double y = to.latitude() - from.latitude();
    double middleX = middle.near(from.longitude()).longitude() - from.longitude();
    double middleY = middle.latitude() - from.latitude();
    double length = Math.hypot(x, y);
    return length <= LONGEST_STEP && Math.abs(x * middleY - y * middleX) <= TOLERANCE * length;
  }

  private void lineTo(MapPoint next) {
    MapPoint last = line.get(line.size() - 1);
    if (isPolar(next)) {
      next = new MapPoint(last.longitude(), next.latitude());
    } else if (isPolar(last)) {
      endLine();
      line.add(new MapPoint(next.longitude(), last.latitude()));
    } else if (Math.abs(next.longitude() - last.longitude()) > 180) {
      MapPoint edge =
          last.towards(next.near(last.longitude()), Math.copySign(180, last.longitude()));
      if (!edge.equals(last)) {
        line.add(edge);
      }
      endLine();
      line.add(new MapPoint(-edge.longitude(), edge.latitude()));
    }
    line.add(next);
  }

  private void endLine() {
    if (line.size() > 1) {
      lines.add(List.copyOf(line));
    }
    line.clear();
  }

  private static boolean isPolar(MapPoint place) {
    return Math.abs(place.latitude()) > POLAR;
  }

  private static MapPoint middle(MapPoint from, MapPoint to) {
    Vector3D sum = direction(from).add(direction(to));
    // Every way between opposite places is as short as any other.
    Vector3D middle = sum.getNorm() < 1e-9 ? direction(from).orthogonal() : sum;
    return MapPoint.ofRadians(middle.getDelta(), middle.getAlpha());
  }

  private static Vector3D direction(MapPoint place) {
    return new Vector3D(Math.toRadians(place.longitude()), Math.toRadians(place.latitude()));
  }
}
