package org.sagin.ui.tests.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sagin.report.map.MapPoint;
import org.sagin.ui.map.Viewport;

class ViewportTest {
  @Test
  void theWholeWorldFillsAWindowOfItsShape() {
    Viewport view = Viewport.world(720, 360);

    assertThat(List.of(view.x(-180), view.x(180), view.y(90), view.y(-90)))
        .containsExactly(0.0, 720.0, 0.0, 360.0);
  }

  @Test
  void placesOnBothSidesOfThePacificAreFittedAcrossIt() {
    MapPoint tokyo = new MapPoint(140, 36);
    MapPoint seattle = new MapPoint(-122, 47);

    Viewport view = Viewport.around(List.of(tokyo, seattle), 800, 500);

    assertThat(view.longitude()).isCloseTo(-171, within(1e-9));
    assertThat(List.of(tokyo, seattle)).allMatch(view::shows);
    assertThat(view.shows(new MapPoint(0, 40))).isFalse();
  }

  @Test
  void zoomKeepsThePlaceUnderThePointer() {
    Viewport before = new Viewport(800, 500, -30, 40, 8, 1.5);

    Viewport after = before.zoomed(2, 100, 400);

    assertThat(after.scale()).isEqualTo(16);
    assertThat(after.longitudeAt(100)).isCloseTo(before.longitudeAt(100), within(1e-9));
    assertThat(after.latitudeAt(400)).isCloseTo(before.latitudeAt(400), within(1e-9));
  }

  @Test
  void draggingGoesRoundTheWorldButStopsAtAPole() {
    Viewport view = new Viewport(800, 500, 170, 0, 10, 1.5).dragged(-200, 10_000);

    assertThat(view.longitude()).isCloseTo(-170, within(1e-9));
    assertThat(view.y(90)).isCloseTo(0, within(1e-9));
  }
}
