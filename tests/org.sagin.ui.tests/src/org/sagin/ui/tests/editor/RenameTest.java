package org.sagin.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sagin.ui.tests.Workbench.until;

import org.junit.jupiter.api.Test;

class RenameTest extends EditorFixture {
  @Test
  void renamesInPathsAndSatelliteIdsToo() throws Exception {
    rename("vary L|eo", "Shell");
    assertThat(text()).isEqualTo(SCENARIO.replace("Leo", "Shell"));
  }

  @Test
  void aNameThatNeedsQuotesGetsThem() throws Exception {
    rename("from L|HR", "London Heathrow");
    until("the quotes", () -> text().equals(SCENARIO.replace("LHR", "\"London Heathrow\"")));
  }

  @Test
  void aTakenNameIsTakenBack() throws Exception {
    rename("from L|HR", "JFK");
    assertThat(text()).contains("from JFK to JFK");
    until("the old name", () -> text().equals(SCENARIO));
  }

  private void rename(String at, String name) throws Exception {
    open(SCENARIO);
    caret(at);
    press("ALT+SHIFT+R");
    type(name + "\r");
  }
}
