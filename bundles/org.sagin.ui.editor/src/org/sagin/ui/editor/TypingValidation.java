package org.sagin.ui.editor;

import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.sagin.dsl.ide.Draft;
import org.sagin.dsl.ide.LiveValidation;

/** Shows errors as the user types. */
public final class TypingValidation extends AfterTyping {
  private final LiveValidation outsideWorkspace = new LiveValidation();
  private final OwnAnnotations annotations = new OwnAnnotations();
  private volatile @Nullable IFile marked;

  @Override
  void update(ITextViewer viewer, IDocument document) {
    Draft scenario = Documents.scenario(document);
    IFile file = Documents.workspaceFile(document);
    marked = file;
    if (file != null) {
      outsideWorkspace.cancel();
      annotations.replace(viewer, Map.of());
      WorkspaceValidation.validate(file, scenario);
    } else {
      outsideWorkspace.submit(
          scenario, problems -> annotations.replace(viewer, Problems.annotations(problems)));
    }
  }

  /** Unsaved text goes with its editor, so the markers return to those of the saved file. */
  @Override
  public void uninstall() {
    super.uninstall();
    outsideWorkspace.cancel();
    IFile file = marked;
    if (file != null && !PlatformUI.getWorkbench().isClosing()) {
      Display.getCurrent().asyncExec(() -> WorkspaceValidation.schedule(Set.of(file)));
    }
  }
}
