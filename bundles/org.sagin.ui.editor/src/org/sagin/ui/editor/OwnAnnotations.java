package org.sagin.ui.editor;

import java.util.Map;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;

/** The annotations that one feature has put into an editor, so that it can replace them. */
final class OwnAnnotations {
  private Annotation[] current = {};

  synchronized void replace(ITextViewer viewer, Map<Annotation, Position> next) {
    if (viewer instanceof ISourceViewer source
        && source.getAnnotationModel() instanceof IAnnotationModelExtension model) {
      model.replaceAnnotations(current, next);
      current = next.keySet().toArray(Annotation[]::new);
    }
  }
}
