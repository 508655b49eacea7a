package org.sagin.report.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapGeometryTest {
  @Test
  void cutsAnArcWhereItMeetsTheAntimeridian() {
    List<List<MapPoint>> lines = GreatCircle.between(new MapPoint(150, 45), new MapPoint(-150, 45));
    // By Napier's rules the vertex has tan φ = tan 45° / cos 30°.
    double vertex = Math.toDegrees(Math.atan(1 / Math.cos(Math.PI / 6)));
    assertThat(lines).hasSize(2);
    assertThat(last(lines.get(0)).longitude()).isEqualTo(180);
    assertThat(lines.get(1).get(0).longitude()).isEqualTo(-180);
    assertThat(lines.get(1).get(0).latitude()).isCloseTo(vertex, within(0.05));
  }

  @Test
  void anArcOverThePoleGoesUpOneMeridianAndDownTheOther() {
    List<List<MapPoint>> lines = GreatCircle.between(new MapPoint(20, 70), new MapPoint(-160, 77));
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0)).allMatch(point -> Math.abs(point.longitude() - 20) < 1e-6);
    assertThat(lines.get(1)).allMatch(point -> Math.abs(point.longitude() + 160) < 1e-6);
    assertThat(last(lines.get(0)).latitude()).isCloseTo(90, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"0,0,180,0", "0,90,0,-90", "10,10,10,10", "180,5,-180,6", "33,90,-100,80"})
  void drawsDegenerateArcs(double lon1, double lat1, double lon2, double lat2) {
    assertFollowsArc(new MapPoint(lon1, lat1), new MapPoint(lon2, lat2));
  }

  @Test
  void randomArcsStayOnTheMapAndKeepTheirLength() {
    Random random = new Random(3);
    for (int i = 0; i < 300; i++) {
      assertFollowsArc(
          new MapPoint(random.nextDouble(-180, 180), random.nextDouble(-90, 90)),
          new MapPoint(random.nextDouble(-180, 180), random.nextDouble(-90, 90)));
    }
  }

  @Test
  void landCoversItsKnownShareOfTheEarth() {
    double area = 0;
    for (List<MapPoint> ring : Coastlines.land()) {
      double twice = 0;
      MapPoint before = last(ring);
      for (MapPoint point : ring) {
        assertThat(point.longitude()).isBetween(-180.0, 180.0);
        twice +=
            Math.toRadians(point.longitude() - before.longitude()) * (sin(point) + sin(before));
        before = point;
      }
      area += Math.abs(twice) / 2;
    }
    assertThat(area / (4 * Math.PI)).isCloseTo(0.29, within(0.005));
    assertThat(Coastlines.lakes()).hasSize(1);
  }

  private static void assertFollowsArc(MapPoint from, MapPoint to) {
    double length = 0;
    for (List<MapPoint> line : GreatCircle.between(from, to)) {
      for (int i = 1; i < line.size(); i++) {
        assertThat(line.get(i).longitude())
            .isBetween(-180.0, 180.0)
            .isCloseTo(line.get(i - 1).longitude(), within(15.001));
        length += haversine(line.get(i - 1), line.get(i));
      }
    }
    assertThat(length).isCloseTo(haversine(from, to), within(1e-3));
  }

  private static double haversine(MapPoint a, MapPoint b) {
    double north = Math.sin(Math.toRadians(b.latitude() - a.latitude()) / 2);
    double east = Math.sin(Math.toRadians(b.longitude() - a.longitude()) / 2);
    double cosines =
        Math.cos(Math.toRadians(a.latitude())) * Math.cos(Math.toRadians(b.latitude()));
    return 2 * Math.asin(Math.min(1, Math.sqrt(north * north + cosines * east * east)));
  }

  private static double sin(MapPoint point) {
    return Math.sin(Math.toRadians(point.latitude()));
  }

  private static MapPoint last(List<MapPoint> line) {
    return line.get(line.size() - 1);
  }
}
