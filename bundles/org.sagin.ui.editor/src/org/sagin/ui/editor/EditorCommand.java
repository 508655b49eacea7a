package org.sagin.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;
import org.sagin.dsl.ide.Draft;
import org.sagin.dsl.ide.TextRange;

/** A command on the active scenario editor. */
abstract class EditorCommand extends AbstractHandler {
  static final String NO_NAME = "Put the caret on a name that this scenario declares.";

  abstract void run(ITextEditor editor, Draft scenario, TextRange selection);

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    ITextEditor editor = Documents.scenarioEditor(HandlerUtil.getActiveEditor(event));
    if (editor != null
        && editor.getSelectionProvider().getSelection() instanceof ITextSelection selected) {
      int start = selected.getOffset();
      run(
          editor,
          Documents.scenario(Documents.of(editor)),
          new TextRange(start, start + selected.getLength()));
    }
    return null;
  }

  /** Whether the text may be changed. The platform asks the user about a read-only file. */
  static boolean writable(ITextEditor editor) {
    return !(editor instanceof ITextEditorExtension2 checked) || checked.validateEditorInputState();
  }

  /** Says in the status line why nothing was done. */
  static void refuse(ITextEditor editor, @Nullable String reason) {
    editor.getAdapter(IEditorStatusLine.class).setMessage(true, reason, null);
  }
}
