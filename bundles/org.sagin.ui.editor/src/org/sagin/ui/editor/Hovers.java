package org.sagin.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension2;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.sagin.dsl.ide.Hover;

/** Shows the figures behind what the mouse, or F2, points at. */
public final class Hovers implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return Documents.region(Documents.scenario(viewer.getDocument()).wordAt(offset));
  }

  @Override
  public @Nullable Hover getHoverInfo2(ITextViewer viewer, IRegion region) {
    IDocument document = viewer.getDocument();
    if (document == null || hasProblem(viewer, region)) {
      return null;
    }
    boolean mayWait = Display.getCurrent() == null;
    return Documents.scenario(document).hover(region.getOffset(), mayWait).orElse(null);
  }

  /** A problem's hover stands alone: joined to another, the platform makes it fill the screen. */
  private static boolean hasProblem(ITextViewer viewer, IRegion region) {
    List<Annotation> here = new ArrayList<>();
    if (viewer instanceof ISourceViewer source
        && source.getAnnotationModel() instanceof IAnnotationModelExtension2 model) {
      model
          .getAnnotationIterator(region.getOffset(), region.getLength(), true, true)
          .forEachRemaining(here::add);
    }
    return here.stream().anyMatch(Problems::isProblem);
  }

  @Override
  @Deprecated
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    Hover hover = getHoverInfo2(viewer, region);
    return hover == null ? null : hover.text();
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return HoverCard::new;
  }
}
