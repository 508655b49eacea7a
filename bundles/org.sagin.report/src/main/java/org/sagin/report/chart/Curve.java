package org.sagin.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sagin.report.text.Decimal;

/** A line through points, with error bars where they have a margin. It breaks at NaN. */
public final class Curve extends Series {
  /** More markers than this would hide the line, so longer curves mark only some points. */
  private static final int MOST_MARKERS = 24;

  private final Pen pen;
  private final List<Point> points = new ArrayList<>();

  private record Point(double x, double y, double margin) {}

  /** An empty curve. One with no name stays out of the legend. */
  public Curve(String name, Pen pen) {
    super(name);
    this.pen = pen;
  }

  public Curve add(double x, double y) {
    return add(x, y, 0);
  }

  /** Adds a point with an error bar from y − margin to y + margin. */
  public Curve add(double x, double y, double margin) {
    points.add(new Point(x, y, margin > 0 ? margin : 0));
    return this;
  }

  @Override
  DoubleStream xs() {
    return points.stream().mapToDouble(Point::x);
  }

  @Override
  DoubleStream ys() {
    return points.stream().flatMapToDouble(p -> DoubleStream.of(p.y - p.margin, p.y + p.margin));
  }

  @Override
  void draw(Svg svg, Frame frame) {
    StringBuilder line = new StringBuilder();
    StringBuilder bars = new StringBuilder();
    List<Point> marked = new ArrayList<>();
    int stride = (points.size() + MOST_MARKERS - 1) / MOST_MARKERS;
    for (int i = 0; i < points.size(); i++) {
      if (!shows(frame, i)) {
        continue;
      }
      Point point = points.get(i);
      double x = frame.x(point.x);
      line.append(shows(frame, i - 1) ? 'L' : 'M').append(Svg.point(x, frame.y(point.y)));
      if (!shows(frame, i - 1) && !shows(frame, i + 1)) {
        line.append("m-1,0h2");
      }
      if (point.margin > 0) {
        bars.append('M').append(Svg.point(x - 3, frame.y(point.y - point.margin)));
        bars.append("h6h-3V").append(Decimal.fixed(frame.y(point.y + point.margin), 2));
        bars.append("h-3h6");
      }
      if (!pen.marker().isEmpty() && i % stride == 0) {
        marked.add(point);
      }
    }
    begin(svg).shape("path", "d", line, "stroke-dasharray", pen.dashes());
    if (!bars.isEmpty()) {
      svg.shape("path", "d", bars, "stroke-width", 1);
    }
    for (Point point : marked) {
      String tip = Decimal.significant(point.x, 4) + ", " + Decimal.significant(point.y, 4);
      String marker = "M" + Svg.point(frame.x(point.x), frame.y(point.y)) + pen.marker();
      svg.tipped("path", (name() + " (" + tip + ")").strip(), "d", marker, "stroke-width", 1.3);
    }
    svg.close("g");
  }

  @Override
  void drawKey(Svg svg, double x, double y, double width) {
    String line = "M" + Svg.point(x, y) + "L" + Svg.point(x + width, y);
    begin(svg).shape("path", "d", line, "stroke-dasharray", pen.dashes());
    if (!pen.marker().isEmpty()) {
      svg.shape("path", "d", "M" + Svg.point(x + width / 2, y) + pen.marker(), "stroke-width", 1.3);
    }
    svg.close("g");
  }

  private Svg begin(Svg svg) {
    return svg.open(
        "g",
        "fill",
        "none",
        "stroke",
        pen.colour(),
        "stroke-width",
        1.6,
        "stroke-linejoin",
        "round");
  }

  private boolean shows(Frame frame, int index) {
    return index >= 0
        && index < points.size()
        && frame.across().shows(points.get(index).x)
        && frame.up().shows(points.get(index).y);
  }
}
