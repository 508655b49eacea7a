package org.sagin.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sagin.ui.tests.Workbench.until;

import java.util.List;
import org.junit.jupiter.api.Test;

class CompletionTest extends EditorFixture {
  @Test
  void offersTheUnitsOfTheDimension() throws Exception {
    open(SCENARIO.replace("1000 km", "1000 "));
    caret("1000 |");
    press("CTRL+SPACE");
    until("the list", () -> proposals().equals(List.of("km", "m", "ft", "NM")));
    choose("km");
    assertThat(text()).isEqualTo(SCENARIO);
  }

  @Test
  void completesABegunName() throws Exception {
    open(SCENARIO.replace("to JFK", "to j"));
    caret("to j|");
    press("CTRL+SPACE");
    choose("JFK");
    assertThat(text()).isEqualTo(SCENARIO);
  }

  @Test
  void aWholeBlockComesWithBlanksToTabThrough() throws Exception {
    open(SCENARIO + "cons");
    editor.selectAndReveal(text().length(), 0);
    press("CTRL+SPACE");
    choose("constellation { … }");
    assertThat(selected()).isEqualTo("Leo2");
    type("Polar\t");
    assertThat(selected()).isEqualTo("delta");
    assertThat(text()).contains("constellation Polar {\n  walker delta\n  satellites 120\n");
  }
}
