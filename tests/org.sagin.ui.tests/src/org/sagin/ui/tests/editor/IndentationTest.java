package org.sagin.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class IndentationTest extends EditorFixture {
  @Test
  void indentsAfterABraceAndOutdentsTheClosingOne() throws Exception {
    open("links {");
    caret("{|");
    type("\r}");
    assertThat(text()).isEqualTo("links {\n}");
  }

  @Test
  void opensUpAPairOfBraces() throws Exception {
    open("links {\n  isl {}\n}");
    caret("{|}");
    type("\r");
    assertThat(text()).isEqualTo("links {\n  isl {\n    \n  }\n}");
    assertThat(viewer.getSelectedRange().x).isEqualTo(offset("    |\n"));
  }
}
