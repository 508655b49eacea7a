package org.sagin.dsl;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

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
    for (EObject child : element.eContents()) {
      collect(child, type, found);
    }
  }
}
