package org.sagin.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.AbstractReconciler;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.jspecify.annotations.Nullable;

/** Runs a feature off the UI thread when an editor opens, and after each pause in typing. */
abstract class AfterTyping extends AbstractReconciler {
  private static final int PAUSE_MS = 200;

  AfterTyping() {
    setDelay(PAUSE_MS);
    setIsIncrementalReconciler(false);
  }

  abstract void update(ITextViewer viewer, IDocument document);

  @Override
  protected final void initialProcess() {
    process(null);
  }

  @Override
  protected final void process(@Nullable DirtyRegion ignored) {
    ITextViewer viewer = getTextViewer();
    IDocument document = getDocument();
    if (viewer != null && document != null) {
      update(viewer, document);
    }
  }

  @Override
  protected final void reconcilerDocumentChanged(IDocument document) {}

  @Override
  public final @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
