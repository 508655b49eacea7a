package org.sagin.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sagin.ui.tests.Workbench.until;

import java.util.function.BooleanSupplier;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Link;
import org.junit.jupiter.api.Test;

class HoverTest extends EditorFixture {
  @Test
  void aConstellationShowsItsSums() throws Exception {
    open(SCENARIO.replace("demand {", "links { feeder { elevation 100 deg } }\ndemand {"));
    until("validation", () -> !problems(file).isEmpty());
    caret("constellation L|eo");
    hoverUntil("the hover", () -> !popUps(StyledText.class).isEmpty());
    StyledText card = popUps(StyledText.class).get(0);
    assertThat(card.getText()).contains("constellation Leo", "105.1 min", "Footprint", "ISL reach");
    assertThat(card.getSize().y)
        .as("all of it is in view")
        .isGreaterThanOrEqualTo(card.getLinePixel(card.getLineCount()));
  }

  @Test
  void aProblemShowsOnlyItsMessageAndFixes() throws Exception {
    open(SCENARIO.replace("1000 km", "1000"));
    until(
        "the underline",
        () -> annotated("org.eclipse.ui.workbench.texteditor.error").contains("1000"));
    caret("altitude 10|00");
    hoverUntil(
        "the fixes",
        () ->
            popUps(Link.class).stream()
                .anyMatch(link -> link.getText().contains("Add the unit km")));
    assertThat(popUps(StyledText.class)).noneMatch(card -> card.getText().contains("Allowed"));
  }

  /** A hover is drawn once, and a validation may replace the markers just then. So ask again. */
  private void hoverUntil(String what, BooleanSupplier shown) throws Exception {
    for (int tries = 0; tries < 10 && !shown.getAsBoolean(); tries++) {
      long again = System.nanoTime() + 3_000_000_000L;
      press("F2");
      until(what, () -> shown.getAsBoolean() || System.nanoTime() > again);
    }
    assertThat(shown.getAsBoolean()).as(what).isTrue();
  }
}
