package org.sagin.ui.editor;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** Gives the Generic Editor an outline when it edits a scenario. */
public final class OutlineFactory implements IAdapterFactory {
  @Override
  public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
    ITextEditor editor = Documents.scenarioEditor(adaptable);
    return editor != null && type == IContentOutlinePage.class
        ? type.cast(new OutlinePage(editor))
        : null;
  }
}
