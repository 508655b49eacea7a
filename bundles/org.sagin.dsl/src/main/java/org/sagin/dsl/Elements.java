package org.sagin.dsl;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Walks a scenario's model. */
public final class Elements {
  private Elements() {}

  /** The root and all below it that are of a type, parents first. */
  public static <T> List<T> all(EObject root, Class<T> type) {
    List<T> found = new ArrayList<>();
    collect(root, type, found);
    return found;
  }

  private static <T> void collect(EObject element, Class<T> type, List<T> found) {
    if (type.isInstance(element)) {
      found.add(type.cast(element));
    }
    // Every check walks the model, and this is several times as fast as eContents.
    for (EReference containment : element.eClass().getEAllContainments()) {
      Object held = element.eGet(containment, false);
      if (held instanceof EObject child) {
        collect(child, type, found);
      } else if (held instanceof List<?> children) {
        children.forEach(child -> collect((EObject) child, type, found));
      }
    }
  }
}
