package org.sagin.ui.editor;

import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Marks the brace that pairs with the one at the caret. */
public final class Braces extends DefaultCharacterPairMatcher {
  public Braces() {
    super(new char[] {'{', '}'}, IDocumentExtension3.DEFAULT_PARTITIONING, true);
  }
}
