package org.sagin.ui.editor;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.commands.State;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.jspecify.annotations.Nullable;
import org.sagin.dsl.ide.Occurrence;
import org.sagin.dsl.ide.TextRange;

/** Marks every use of the name at the caret. */
public final class Occurrences implements IReconciler {
  private static final String TYPE = "org.eclipse.ui.genericeditor.text";
  private static final String TOGGLE = "org.eclipse.ui.genericeditor.togglehighlight";

  private final OwnAnnotations annotations = new OwnAnnotations();
  private Runnable stop = () -> {};

  @Override
  public void install(ITextViewer viewer) {
    if (viewer.getSelectionProvider() instanceof IPostSelectionProvider selections) {
      ISelectionChangedListener listener = event -> mark(viewer);
      selections.addPostSelectionChangedListener(listener);
      stop = () -> selections.removePostSelectionChangedListener(listener);
    }
  }

  private void mark(ITextViewer viewer) {
    Map<Annotation, Position> marks = new HashMap<>();
    if (viewer.getDocument() != null && wanted()) {
      for (Occurrence occurrence :
          Documents.scenario(viewer.getDocument()).occurrences(viewer.getSelectedRange().x)) {
        TextRange span = occurrence.span();
        marks.put(new Annotation(TYPE, false, null), new Position(span.start(), span.length()));
      }
    }
    annotations.replace(viewer, marks);
  }

  /** The Generic Editor has a button that turns the marks off. */
  private static boolean wanted() {
    State toggle =
        PlatformUI.getWorkbench()
            .getService(ICommandService.class)
            .getCommand(TOGGLE)
            .getState(RegistryToggleState.STATE_ID);
    return toggle == null || Boolean.TRUE.equals(toggle.getValue());
  }

  @Override
  public void uninstall() {
    stop.run();
  }

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
