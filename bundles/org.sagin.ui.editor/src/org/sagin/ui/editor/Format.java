package org.sagin.ui.editor;

import org.eclipse.ui.texteditor.ITextEditor;
import org.sagin.dsl.ide.Draft;
import org.sagin.dsl.ide.TextRange;

/** Lays the whole scenario out. */
public final class Format extends EditorCommand {
  @Override
  void run(ITextEditor editor, Draft scenario, TextRange selection) {
    if (writable(editor)) {
      Documents.apply(scenario.format(), Documents.of(editor));
    }
  }
}
