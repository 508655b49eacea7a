package org.sagin.report.internal.section;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.sagin.report.chart.Svg;
import org.sagin.report.internal.section.Projection.Spot;
import org.sagin.report.map.Coastlines;
import org.sagin.report.map.MapPoint;
import org.sagin.report.page.Section.Layer;
import org.sagin.report.text.Decimal;

/**
 * A map in layers. Dots are strokes of no length, so that they and the lines keep their size on the
 * screen as the reader zooms.
 */
final class MapCanvas {
  private static final double UNITS_PER_DEGREE = 10;
  private static final double LEAST_WIDTH = 70;
  private static final int GRID_STEP = 30;
  private static final double LABELS_ACROSS = 95;
  private static final double LEAST_KEY_LINE = 1.6;
  private static final double LEAST_KEY_DOT = 6;
  private static final String SEA = "#eaf2f9";

  private final Svg svg = new Svg();
  private final List<Layer> layers = new ArrayList<>();
  private final Projection projection;
  private final double width;

  /** A dot, with the tip that it shows if that is not empty. */
  record Dot(MapPoint place, String tip) {}

  /** A map that opens on these places, or on the world if there is none. */
  MapCanvas(Projection projection, List<MapPoint> focus) {
    this.projection = projection;
    double whole = projection.width();
    List<Spot> spots = focus.stream().map(projection::of).toList();
    DoubleSummaryStatistics xs = spots.stream().mapToDouble(Spot::x).summaryStatistics();
    DoubleSummaryStatistics ys = spots.stream().mapToDouble(Spot::y).summaryStatistics();
    double span = Math.max(xs.getMax() - xs.getMin(), 2 * (ys.getMax() - ys.getMin()));
    width = focus.isEmpty() ? whole : Math.min(whole, Math.max(LEAST_WIDTH, 1.1 * span + 20));
    svg.open(
        "svg",
        "viewBox",
        box(start(xs, width, whole), start(ys, width / 2, whole / 2), width),
        "data-world",
        box(-whole / 2, -whole / 4, whole),
        "role",
        "img",
        "aria-label",
        "Map",
        "fill",
        "none",
        "stroke-linejoin",
        "round",
        "style",
        "background:" + SEA);
    svg.open("g", "stroke", "#b9c2c9", "stroke-width", 0.7);
    svg.shape("path", "d", path(Coastlines.land()), "fill", "#fbfaf5");
    svg.shape("path", "d", path(Coastlines.lakes()), "fill", SEA).close("g");
    svg.shape("path", "d", path(graticule()), "stroke", "#102a43", "stroke-opacity", 0.07);
  }

  void lines(String id, String name, String colour, double weight, List<List<MapPoint>> lines) {
    if (!lines.isEmpty()) {
      begin(id, name, "M1 6h16", colour, "butt", weight, Math.max(weight, LEAST_KEY_LINE));
      svg.shape("path", "d", path(lines)).close("g");
    }
  }

  /** Adds dots whose shape is SVG's {@code round} or {@code square}. */
  void dots(
      String id, String name, String colour, double size, String shape, Collection<Dot> dots) {
    if (dots.isEmpty()) {
      return;
    }
    begin(id, name, "M9 6h0", colour, shape, size, Math.max(size, LEAST_KEY_DOT));
    StringBuilder plain = new StringBuilder();
    for (Dot dot : dots) {
      String path = "M" + point(dot.place()) + "h0";
      if (dot.tip().isEmpty()) {
        plain.append(path);
      } else {
        svg.tipped("path", dot.tip(), "d", path);
      }
    }
    svg.shape("path", "d", plain).close("g");
  }

  /** Ends the map with names beside their places. One that would cover another is left out. */
  Svg finish(List<Dot> names) {
    double size = width / LABELS_ACROSS;
    svg.open("g", "data-layer", "names", "font-size", UNITS_PER_DEGREE * size, "fill", "#1c2733");
    List<Dot> placed = new ArrayList<>();
    for (Dot name : names) {
      if (placed.stream().noneMatch(other -> overlap(name, other, size))) {
        placed.add(name);
        Spot spot = projection.of(name.place());
        svg.text(
            "text", name.tip(),
            "x", units(spot.x()),
            "y", units(spot.y()),
            "dx", "0.7em",
            "dy", "0.35em");
      }
    }
    if (!placed.isEmpty()) {
      layers.add(new Layer("names", "names", new Svg()));
    }
    return svg.close("g").close("svg");
  }

  List<Layer> layers() {
    return layers;
  }

  private boolean overlap(Dot a, Dot b, double size) {
    Spot one = projection.of(a.place());
    Spot other = projection.of(b.place());
    int letters = (other.x() > one.x() ? a : b).tip().length();
    return Math.abs(other.y() - one.y()) < 1.1 * size
        && Math.abs(other.x() - one.x()) < (0.6 * letters + 1) * size;
  }

  /** The key has a size of its own, since a crowded map's marks are too fine to show a colour. */
  private void begin(
      String id, String name, String sample, String colour, String cap, double size, double inKey) {
    Svg key = new Svg().open("svg", "width", 18, "height", 12);
    key.shape("path", "d", sample, "stroke", colour, "stroke-width", inKey, "stroke-linecap", cap);
    layers.add(new Layer(id, name, key.close("svg")));
    svg.open("g", "data-layer", id, "stroke", colour, "stroke-width", size, "stroke-linecap", cap);
  }

  /** Where a view of this size starts, centred on the values as far as the whole map allows. */
  private static double start(DoubleSummaryStatistics values, double size, double whole) {
    double middle = values.getCount() == 0 ? 0 : (values.getMin() + values.getMax()) / 2;
    return Math.max(-whole / 2, Math.min(whole / 2 - size, middle - size / 2));
  }

  private static List<List<MapPoint>> graticule() {
    List<List<MapPoint>> lines = new ArrayList<>();
    for (int degrees = -180; degrees < 180; degrees += GRID_STEP) {
      lines.add(List.of(new MapPoint(degrees, -90), new MapPoint(degrees, 90)));
      if (Math.abs(degrees) < 90) {
        lines.add(List.of(new MapPoint(-180, degrees), new MapPoint(180, degrees)));
      }
    }
    return lines;
  }

  private String path(List<List<MapPoint>> lines) {
    StringBuilder path = new StringBuilder();
    for (List<MapPoint> line : lines) {
      path.append('M').append(point(line.get(0)));
      for (int i = 1; i < line.size(); i++) {
        MapPoint from = line.get(i - 1);
        MapPoint to = line.get(i);
        int steps = projection.steps(from, to);
        for (int step = 1; step <= steps; step++) {
          double longitude = from.longitude() + (to.longitude() - from.longitude()) * step / steps;
          double latitude = from.latitude() + (to.latitude() - from.latitude()) * step / steps;
          path.append(' ').append(point(new MapPoint(longitude, latitude)));
        }
      }
    }
    return path.toString();
  }

  private static String box(double left, double top, double width) {
    return String.join(" ", units(left), units(top), units(width), units(width / 2));
  }

  private String point(MapPoint place) {
    Spot spot = projection.of(place);
    return units(spot.x()) + "," + units(spot.y());
  }

  private static String units(double degrees) {
    return Decimal.fixed(UNITS_PER_DEGREE * degrees, 1);
  }
}
