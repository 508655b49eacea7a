package org.sagin.dsl.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.sagin.dsl.Elements;
import org.sagin.dsl.Source;
import org.sagin.dsl.Span;

/** Ties an element, or any copy of it, to the text that it was parsed from. */
public final class Origin extends AdapterImpl {
  private final Source source;
  private final EObject parsed;

  private Origin(Source source, EObject parsed) {
    this.source = source;
    this.parsed = parsed;
  }

  /** Records the source of a freshly parsed tree. */
  public static void mark(EObject root, Source source) {
    for (EObject element : Elements.all(root, EObject.class)) {
      element.eAdapters().add(new Origin(source, element));
    }
  }

  public static Optional<Origin> of(EObject element) {
    return Optional.ofNullable((Origin) EcoreUtil.getAdapter(element.eAdapters(), Origin.class));
  }

  /** A deep copy whose elements keep their origins. */
  @SuppressWarnings("unchecked") // A copy is of its original's class.
  public static <T extends EObject> T copy(T root) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    EObject copy = copier.copy(root);
    copier.copyReferences();
    copier.forEach(Origin::inherit);
    return (T) copy;
  }

  /** Gives an element the origin of another, for which it stands. */
  public static void inherit(EObject from, EObject heir) {
    of(from).ifPresent(origin -> heir.eAdapters().add(new Origin(origin.source, origin.parsed)));
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == Origin.class;
  }

  /** The element as the parser made it. */
  public EObject parsed() {
    return parsed;
  }

  public ICompositeNode node() {
    return NodeModelUtils.findActualNodeFor(parsed);
  }

  /** The text of each value given to a feature: more than one where a line is repeated. */
  public List<INode> nodes(EStructuralFeature feature) {
    return feature.getEContainingClass().isInstance(parsed)
        ? NodeModelUtils.findNodesForFeature(parsed, feature)
        : List.of();
  }

  public Span span(INode node) {
    int length = source.text().length();
    return source.span(Math.min(node.getOffset(), length), Math.min(node.getEndOffset(), length));
  }

  public Span firstWord(INode node) {
    for (ILeafNode leaf : node.getLeafNodes()) {
      if (!leaf.isHidden()) {
        return span(leaf);
      }
    }
    return source.span(0, 0);
  }

  /** The keyword of the line that a node is the value of. */
  public Optional<Span> keywordBefore(INode node) {
    for (INode at = node.getPreviousSibling(); at != null; at = at.getPreviousSibling()) {
      if (!(at instanceof ILeafNode leaf)) {
        break;
      } else if (!leaf.isHidden() && !Set.of("on", "in").contains(leaf.getText())) {
        return Optional.of(span(leaf))
            .filter(word -> leaf.getGrammarElement() instanceof Keyword)
            .filter(word -> word.text().matches("(?!over)[a-z]+"));
      }
    }
    return Optional.empty();
  }
}
