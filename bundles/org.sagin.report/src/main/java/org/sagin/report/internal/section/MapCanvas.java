package org.sagin.report.internal.section;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.sagin.report.chart.Svg;
import org.sagin.report.map.Coastlines;
import org.sagin.report.map.MapPoint;
import org.sagin.report.page.Section.Layer;
import org.sagin.report.text.Decimal;

/**
 * An equirectangular world map in layers. Dots are strokes of no length, so that they and the lines
 * keep their size on the screen as the reader zooms.
 */
final class MapCanvas {
  private static final double UNITS_PER_DEGREE = 10;
  private static final double LEAST_WIDTH = 70;
  private static final int GRID_STEP = 30;
  private static final double LABELS_ACROSS = 95;
  private static final String SEA = "#eaf2f9";

  private final Svg svg = new Svg();
  private final List<Layer> layers = new ArrayList<>();
  private final double width;

  /** A dot, with the tip that it shows if that is not empty. */
  record Dot(MapPoint place, String tip) {}

  /** A map that opens on these places, or on the world if there is none. */
  MapCanvas(List<MapPoint> focus) {
    DoubleSummaryStatistics east =
        focus.stream().mapToDouble(MapPoint::longitude).summaryStatistics();
    DoubleSummaryStatistics north =
        focus.stream().mapToDouble(MapPoint::latitude).summaryStatistics();
    double span = Math.max(east.getMax() - east.getMin(), 2 * (north.getMax() - north.getMin()));
    width = focus.isEmpty() ? 360 : Math.min(360, Math.max(LEAST_WIDTH, 1.25 * span + 30));
    double left = width == 360 ? -180 : within((east.getMin() + east.getMax()) / 2, width, 180);
    double top = width == 360 ? -90 : within(-(north.getMin() + north.getMax()) / 2, width / 2, 90);
    svg.open(
        "svg",
        "viewBox",
        box(left, top, width),
        "data-world",
        box(-180, -90, 360),
        "role",
        "img",
        "aria-label",
        "World map",
        "fill",
        "none",
        "stroke-linejoin",
        "round",
        "style",
        "background:" + SEA);
    svg.shape(
        "path",
        "d",
        path(Coastlines.land()),
        "fill",
        "#fbfaf5",
        "stroke",
        "#b9c2c9",
        "stroke-width",
        0.7);
    svg.shape(
        "path",
        "d",
        path(Coastlines.lakes()),
        "fill",
        SEA,
        "stroke",
        "#b9c2c9",
        "stroke-width",
        0.7);
    svg.shape("path", "d", path(graticule()), "stroke", "#102a43", "stroke-opacity", 0.07);
  }

  void lines(String id, String name, String colour, double weight, List<List<MapPoint>> lines) {
    if (!lines.isEmpty()) {
      begin(id, name, "M1 6h16", "stroke", colour, "stroke-width", weight);
      svg.shape("path", "d", path(lines)).close("g");
    }
  }

  /** Adds dots whose shape is SVG's {@code round} or {@code square}. */
  void dots(
      String id, String name, String colour, double size, String shape, Collection<Dot> dots) {
    if (dots.isEmpty()) {
      return;
    }
    begin(id, name, "M9 6h0", "stroke", colour, "stroke-width", size, "stroke-linecap", shape);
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
        MapPoint place = name.place();
        svg.text(
            "text", name.tip(),
            "x", units(place.longitude()),
            "y", units(-place.latitude()),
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

  private static boolean overlap(Dot a, Dot b, double size) {
    double apart = b.place().longitude() - a.place().longitude();
    int letters = (apart > 0 ? a : b).tip().length();
    return Math.abs(a.place().latitude() - b.place().latitude()) < 1.1 * size
        && Math.abs(apart) < (0.6 * letters + 1) * size;
  }

  private void begin(String id, String name, String sample, Object... style) {
    Svg key = new Svg().open("svg", "width", 18, "height", 12).open("g", style);
    layers.add(new Layer(id, name, key.shape("path", "d", sample).close("g").close("svg")));
    List<Object> attributes = new ArrayList<>(List.of("data-layer", id));
    attributes.addAll(List.of(style));
    svg.open("g", attributes.toArray());
  }

  /** Where a span about this middle starts, once it is moved to lie within ± limit. */
  private static double within(double middle, double span, double limit) {
    return Math.max(-limit, Math.min(limit - span, middle - span / 2));
  }

  private static List<List<MapPoint>> graticule() {
    List<List<MapPoint>> lines = new ArrayList<>();
    for (int degrees = GRID_STEP - 180; degrees < 180; degrees += GRID_STEP) {
      lines.add(List.of(new MapPoint(degrees, -90), new MapPoint(degrees, 90)));
      if (Math.abs(degrees) < 90) {
        lines.add(List.of(new MapPoint(-180, degrees), new MapPoint(180, degrees)));
      }
    }
    return lines;
  }

  private static String path(List<List<MapPoint>> lines) {
    StringBuilder path = new StringBuilder();
    for (List<MapPoint> line : lines) {
      for (int i = 0; i < line.size(); i++) {
        path.append(i == 0 ? 'M' : ' ').append(point(line.get(i)));
      }
    }
    return path.toString();
  }

  private static String box(double left, double top, double width) {
    return String.join(" ", units(left), units(top), units(width), units(width / 2));
  }

  private static String point(MapPoint place) {
    return units(place.longitude()) + "," + units(-place.latitude());
  }

  private static String units(double degrees) {
    return Decimal.fixed(UNITS_PER_DEGREE * degrees, 1);
  }
}
