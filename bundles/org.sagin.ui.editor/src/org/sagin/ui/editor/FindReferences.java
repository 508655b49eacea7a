package org.sagin.ui.editor;

import java.util.List;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.sagin.dsl.ide.Draft;
import org.sagin.dsl.ide.Occurrence;
import org.sagin.dsl.ide.TextRange;

/** Lists the uses of the name at the caret in the Search view. */
public final class FindReferences extends EditorCommand {
  @Override
  void run(ITextEditor editor, Draft scenario, TextRange selection) {
    List<Occurrence> occurrences = scenario.occurrences(selection.start());
    if (occurrences.isEmpty()) {
      refuse(editor, NO_NAME);
    } else {
      NewSearchUI.runQueryInBackground(
          new References(editor.getEditorInput(), scenario.text(), occurrences));
    }
  }
}
