package org.sagin.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.link.ILinkedModeListener;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.texteditor.ITextEditor;
import org.sagin.dsl.ide.Draft;
import org.sagin.dsl.ide.Edit;
import org.sagin.dsl.ide.Occurrence;
import org.sagin.dsl.ide.TextRange;
import org.sagin.solver.InputException;

/**
 * Renames in place: every use changes as the user types. A new name that is taken or not legal is
 * taken back.
 */
public final class Rename extends EditorCommand {
  @Override
  void run(ITextEditor editor, Draft scenario, TextRange selection) {
    int caret = selection.start();
    List<TextRange> uses = new ArrayList<>();
    for (Occurrence occurrence : scenario.occurrences(caret)) {
      // Typing starts in the first box.
      uses.add(occurrence.span().touches(caret) ? 0 : uses.size(), occurrence.span());
    }
    if (uses.isEmpty()) {
      refuse(editor, NO_NAME);
    } else if (writable(editor)) {
      ITextViewer viewer = editor.getAdapter(ITextViewer.class);
      LinkedModeModel model = LinkedEditing.enter(viewer, List.of(uses), uses.get(0).end());
      model.addLinkingListener(
          new Check(editor, scenario, caret, model.getTabStopSequence().get(0)));
    }
  }

  private record Check(ITextEditor editor, Draft before, int caret, LinkedPosition box)
      implements ILinkedModeListener {
    @Override
    public void left(LinkedModeModel model, int flags) {
      String typed = box.getDocument().get();
      String name = typed.substring(box.offset, Math.min(typed.length(), box.offset + box.length));
      // Typing outside the boxes ends linked mode too, and what was typed there must stay.
      List<Edit> renamed =
          before.occurrences(caret).stream().map(use -> new Edit(use.span(), name)).toList();
      if (typed.equals(Edit.apply(renamed, before.text()))) {
        Display.getCurrent().asyncExec(() -> check(typed, name));
      }
    }

    private void check(String typed, String name) {
      if (editor.getDocumentProvider() == null || !box.getDocument().get().equals(typed)) {
        return;
      }
      try {
        // The name may need quotes.
        become(Edit.apply(before.rename(caret, name), before.text()));
      } catch (InputException refusal) {
        become(before.text());
        editor.selectAndReveal(caret, 0);
        refuse(editor, "Not renamed: " + refusal.getMessage());
      }
    }

    private void become(String text) {
      IDocument document = box.getDocument();
      if (!document.get().equals(text)) {
        Documents.apply(List.of(Edit.between(document.get(), text)), document);
      }
    }

    @Override
    public void suspend(LinkedModeModel model) {}

    @Override
    public void resume(LinkedModeModel model, int flags) {}
  }
}
