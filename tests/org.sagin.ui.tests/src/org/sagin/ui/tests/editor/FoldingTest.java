package org.sagin.ui.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sagin.ui.tests.Workbench.until;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.junit.jupiter.api.Test;

class FoldingTest extends EditorFixture {
  @Test
  void aFoldedBlockStaysFoldedWhileTheTextChanges() throws Exception {
    open(SCENARIO);
    until("the folds", () -> folds() == 2);
    ((ProjectionViewer) viewer).doOperation(ProjectionViewer.COLLAPSE_ALL);
    assertThat(viewer.getTextWidget().getText())
        .contains("constellation Leo {\n\nground Teleports {\n\nairport LHR");

    replace("{ probability 50 % }", "{\n  probability 50 %\n}");
    until("the new fold", () -> folds() == 3);
    assertThat(viewer.getTextWidget().getText()).contains("probability").doesNotContain("planes");
  }

  private int folds() {
    List<Annotation> folds = new ArrayList<>();
    ((ProjectionViewer) viewer)
        .getProjectionAnnotationModel()
        .getAnnotationIterator()
        .forEachRemaining(folds::add);
    return folds.size();
  }
}
