package org.sagin.ui.editor;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.sagin.dsl.ide.Definition;

/** F3 and Ctrl+click: from a name to its declaration, and from a file's name to the file. */
public final class Hyperlinks extends AbstractHyperlinkDetector {
  private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean canShowSeveral) {
    ITextEditor editor = Documents.scenarioEditor(getAdapter(ITextEditor.class));
    if (editor == null) {
      return null;
    }
    return Documents.scenario(viewer.getDocument())
        .definition(region.getOffset())
        .map(definition -> new IHyperlink[] {new Link(editor, definition)})
        .orElse(null);
  }

  private record Link(ITextEditor editor, Definition definition) implements IHyperlink {
    @Override
    public void open() {
      if (definition instanceof Definition.InText declared) {
        editor.selectAndReveal(declared.target().start(), declared.target().length());
      } else if (definition instanceof Definition.InFile imported) {
        try {
          IDE.openEditor(editor.getSite().getPage(), imported.file().toUri(), TEXT_EDITOR, true);
        } catch (PartInitException e) {
          ILog.of(Hyperlinks.class).log(e.getStatus());
        }
      }
    }

    @Override
    public IRegion getHyperlinkRegion() {
      return Documents.region(definition.origin());
    }

    @Override
    public String getHyperlinkText() {
      return definition instanceof Definition.InFile ? "Open File" : "Open Declaration";
    }

    @Override
    public @Nullable String getTypeLabel() {
      return null;
    }
  }
}
