package org.sagin.ui.map;

import org.sagin.ui.map.Painter.Stroke;

/**
 * The symbols of nodes. Each kind has a shape of its own, so that colour is never the only clue.
 */
final class Markers {
  /** The right half of an airliner that points up, from nose to tail. */
  private static final double[] HALF_AIRLINER = {
    0, -7.5, 1.1, -6, 1.1, -2.2, 7, 1.6, 7, 3, 1.1, 1.2, 0.9, 4.6, 3, 6.2, 3, 7.2, 0, 6.4
  };

  private static final double[] AIRLINER = mirrored(HALF_AIRLINER);
  private static final double[] TRIANGLE = {0, -6.5, 5.8, 4, -5.8, 4};
  private static final double[] DIAMOND = {0, -6, 5.5, 0, 0, 6, -5.5, 0};
  private static final int RING_SIDES = 20;

  /** Below this size a symbol's shape cannot be made out, and a plain one is quicker to draw. */
  private static final double LEGIBLE = 0.55;

  private final Painter painter;
  private final Palette palette;
  private final double size;

  /** Symbols at a size of 1, or less in a crowd. */
  Markers(Painter painter, Palette palette, double size) {
    this.painter = painter;
    this.palette = palette;
    this.size = size;
  }

  void draw(Layer layer, double x, double y, double heading) {
    switch (layer) {
      case IDLE_SATELLITES -> dot(x, y, 2.1, palette.faint());
      case SATELLITES -> dot(x, y, 3.8, palette.satellite());
      case STATIONS -> shape(TRIANGLE, x, y, 0, Palette.STATION);
      case GATEWAYS -> shape(DIAMOND, x, y, 0, Palette.GATEWAY);
      case AIRCRAFT -> aircraft(x, y, heading, palette.aircraft());
      case UNSERVED -> {
        aircraft(x, y, heading, Palette.ALARM);
        ring(x, y, 10 * size, Palette.ALARM);
      }
      default -> throw new IllegalArgumentException(layer + " holds no nodes");
    }
  }

  void ring(double x, double y, double radius, int colour) {
    double[] points = new double[2 * (RING_SIDES + 1)];
    for (int i = 0; i <= RING_SIDES; i++) {
      points[2 * i] = x + radius * Math.cos(2 * Math.PI * i / RING_SIDES);
      points[2 * i + 1] = y + radius * Math.sin(2 * Math.PI * i / RING_SIDES);
    }
    painter.polyline(points, Stroke.solid(colour, Math.max(0.7, 1.5 * size)));
  }

  private void aircraft(double x, double y, double heading, int colour) {
    if (size < LEGIBLE) {
      dot(x, y, 3.2, colour);
    } else {
      shape(AIRLINER, x, y, heading, colour);
    }
  }

  private void dot(double x, double y, double radius, int colour) {
    double half = radius * size;
    if (size < LEGIBLE) {
      painter.rectangle(x - half, y - half, 2 * half, 2 * half, colour);
    } else {
      painter.disc(x, y, half, colour);
    }
  }

  private void shape(double[] corners, double x, double y, double turn, int colour) {
    double cos = Math.max(size, LEGIBLE) * Math.cos(turn);
    double sin = Math.max(size, LEGIBLE) * Math.sin(turn);
    double[] points = new double[corners.length];
    for (int i = 0; i < corners.length; i += 2) {
      points[i] = x + cos * corners[i] - sin * corners[i + 1];
      points[i + 1] = y + sin * corners[i] + cos * corners[i + 1];
    }
    painter.polygon(points, colour);
  }

  private static double[] mirrored(double[] half) {
    double[] whole = new double[2 * half.length];
    for (int i = 0; i < half.length; i += 2) {
      whole[i] = half[i];
      whole[i + 1] = half[i + 1];
      whole[whole.length - 2 - i] = -half[i];
      whole[whole.length - 1 - i] = half[i + 1];
    }
    return whole;
  }
}
