package org.sagin.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FormatTest extends EditorFixture {
  @Test
  void laysOutKeepsCommentsAndIsOneStepOfUndo() throws Exception {
    String untidy =
        SCENARIO.replace("\n  ", "\n\t\t ").replace("1000 km", "1000km").replace(", ", " ,");
    open(untidy);
    press("CTRL+SHIFT+F");
    assertThat(text()).isEqualTo(SCENARIO);
    press("CTRL+Z");
    assertThat(text()).isEqualTo(untidy);
  }
}
