package org.sagin.generator.diagram;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.sagin.report.chart.Svg;
import org.sagin.report.map.Coastlines;
import org.sagin.report.map.MapPoint;

/** The picture of the world that lies under the Network diagram. */
final class Outline {
  private static final String SEA = "#f5f9fc";
  private static final String LAND = "#e7e9e2";
  private static final int GRATICULE = 30;

  private final MapFrame frame;
  private final Svg svg = new Svg();

  private Outline(MapFrame frame) {
    this.frame = frame;
  }

  static String svg(MapFrame frame) {
    return new Outline(frame).draw();
  }

  private String draw() {
    int width = frame.width();
    int height = width / 2;
    svg.open(
            "svg",
            "xmlns",
            "http://www.w3.org/2000/svg",
            "width",
            width,
            "height",
            height,
            "viewBox",
            "0 0 " + width + " " + height)
        .text("desc", Coastlines.CREDIT)
        .shape("rect", "width", width, "height", height, "fill", SEA);
    for (int turn = 0; turn - 180 < frame.west() + 360; turn += 360) {
      fill(Coastlines.land(), turn, LAND);
      fill(Coastlines.lakes(), turn, SEA);
    }
    StringBuilder lines = new StringBuilder();
    for (int longitude = -180; longitude <= 540; longitude += GRATICULE) {
      lines.append('M').append(point(longitude, 90)).append('v').append(height);
    }
    for (int latitude = -90; latitude <= 90; latitude += GRATICULE) {
      lines.append('M').append(point(frame.west(), latitude)).append('h').append(width);
    }
    return svg.shape("path", "d", lines, "fill", "none", "stroke", "#d9e1e8")
        .close("svg")
        .toString();
  }

  private void fill(List<List<MapPoint>> rings, int turn, String colour) {
    StringBuilder path = new StringBuilder();
    for (List<MapPoint> ring : rings) {
      path.append(
          ring.stream()
              .map(p -> point(p.longitude() + turn, p.latitude()))
              .collect(joining(" ", "M", "z")));
    }
    svg.shape("path", "d", path, "fill", colour, "stroke", "#c6ccc4");
  }

  private String point(double longitude, double latitude) {
    return Svg.point((longitude - frame.west()) * frame.scale(), (90 - latitude) * frame.scale());
  }
}
