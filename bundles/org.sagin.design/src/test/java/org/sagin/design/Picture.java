package org.sagin.design;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.w3c.dom.Element;

/** What a diagram or table would show: every mapping of its active layers, evaluated. */
final class Picture {
  private static final String NODES =
      "(sub)?(?i:node|container)Mappings|ownedLineMappings|ownedSubLines";

  final List<Shape> shapes = new ArrayList<>();
  private final List<Shape> edges = new ArrayList<>();
  private final List<Element> layers = new ArrayList<>();
  private final Element description;
  private final EObject diagram;

  /** A node, a row or an edge. Only an edge has ends. */
  record Shape(Element mapping, EObject target, Element style, List<Shape> ends) {
    String id() {
      return mapping.getAttribute("xmi:id");
    }
  }

  /** The layers named in {@code toggled} are the other way than by default. */
  Picture(String id, EObject target, String... toggled) {
    description = Odesign.byId(id);
    diagram = diagramOf(target);
    layers.add(description);
    layers.addAll(Odesign.children(description, "defaultLayer"));
    for (Element layer : Odesign.children(description, "additionalLayers")) {
      if (layer.getAttribute("activeByDefault").equals("true")
          != List.of(toggled).contains(layer.getAttribute("name"))) {
        layers.add(layer);
      }
    }
    layers.forEach(layer -> addNodes(layer, target));
    layers.forEach(
        layer -> Odesign.children(layer, "edgeMappings").forEach(edge -> addEdges(edge, target)));
    shapes.addAll(edges);
  }

  List<Shape> of(String mapping) {
    return shapes.stream().filter(shape -> shape.id().equals(mapping)).toList();
  }

  List<String> labels(String mapping) {
    return of(mapping).stream().map(this::label).map(String::strip).toList();
  }

  /** As {@code source > target}, by the first lines of their labels. */
  List<String> ends(String mapping) {
    return of(mapping).stream()
        .map(
            edge ->
                edge.ends().stream().map(end -> label(end).split("\n")[0]).collect(joining(" > ")))
        .toList();
  }

  /** The labels of the shapes that have this value in their style. */
  List<String> styled(String attribute, String value) {
    Predicate<Shape> fits = shape -> shape.style() != null && value.equals(style(shape, attribute));
    return shapes.stream().filter(fits).map(this::label).map(String::strip).toList();
  }

  String style(Shape shape, String attribute) {
    return value(shape.style(), attribute, shape.target());
  }

  String label(Shape shape) {
    if (shape.style() == null) {
      return value(shape.mapping(), "headerLabelExpression", shape.target());
    }
    List<Element> centre = Odesign.children(shape.style(), "centerLabelStyleDescription");
    return value(
        centre.isEmpty() ? shape.style() : centre.get(0), "labelExpression", shape.target());
  }

  List<String> rows() {
    List<Element> columns = Odesign.children(description, "ownedColumnMappings");
    return shapes.stream()
        .map(
            row ->
                label(row)
                    + columns.stream()
                        .map(column -> " | " + value(column, "labelExpression", row.target()))
                        .collect(joining()))
        .toList();
  }

  private String value(Element style, String attribute, EObject self) {
    String expression = style.getAttribute(attribute);
    for (Element layer : layers.subList(1, layers.size())) {
      for (Element change : Odesign.descendants(layer, "featureCustomizations")) {
        String predicate = ((Element) change.getParentNode()).getAttribute("predicateExpression");
        if (Odesign.referred(change, "appliedOn").contains(style)
            && attribute.equals(
                change.getAttribute("attributeName") + change.getAttribute("referenceName"))
            && (predicate.isEmpty() || holds(predicate, self))) {
          expression = change.getAttribute("value");
        }
      }
    }
    return String.valueOf(Odesign.evaluate(expression, self, diagram));
  }

  private void addNodes(Element parent, EObject owner) {
    for (Element mapping : Odesign.children(parent, NODES)) {
      for (EObject target : candidates(mapping, owner)) {
        shapes.add(new Shape(mapping, target, styleOf(mapping, target), List.of()));
        addNodes(mapping, target);
      }
    }
  }

  private void addEdges(Element mapping, EObject root) {
    if (mapping.hasAttribute("domainClass")) {
      for (EObject target : candidates(mapping, root)) {
        ends(mapping, "source", target).forEach(from -> connect(mapping, from, target));
      }
    } else {
      of(mapping.getAttribute("sourceMapping"))
          .forEach(from -> connect(mapping, from, from.target()));
    }
  }

  private void connect(Element mapping, Shape from, EObject target) {
    for (Shape to : ends(mapping, "target", target)) {
      edges.add(new Shape(mapping, target, styleOf(mapping, target), List.of(from, to)));
    }
  }

  private List<Shape> ends(Element mapping, String end, EObject self) {
    List<EObject> found =
        Odesign.evaluateAll(mapping.getAttribute(end + "FinderExpression"), self, diagram);
    List<Element> allowed = Odesign.referred(mapping, end + "Mapping");
    return shapes.stream()
        .filter(shape -> allowed.contains(shape.mapping()) && found.contains(shape.target()))
        .toList();
  }

  private List<EObject> candidates(Element mapping, EObject owner) {
    return Odesign.evaluateAll(mapping.getAttribute("semanticCandidatesExpression"), owner, diagram)
        .stream()
        .filter(Odesign.domainClass(mapping)::isInstance)
        .toList();
  }

  private Element styleOf(Element mapping, EObject target) {
    Element holder =
        Odesign.children(mapping, "conditionnalStyles").stream()
            .filter(conditional -> holds(conditional.getAttribute("predicateExpression"), target))
            .findFirst()
            .orElse(mapping);
    return Odesign.children(holder, "style").stream().findFirst().orElse(null);
  }

  private boolean holds(String predicate, EObject self) {
    return (Boolean) Odesign.evaluate(predicate, self, diagram);
  }

  /** Stands for Sirius's diagram, of which the services read only the target. */
  private static EObject diagramOf(EObject target) {
    EReference reference = EcoreFactory.eINSTANCE.createEReference();
    reference.setName("target");
    reference.setEType(EcorePackage.Literals.EOBJECT);
    EClass type = EcoreFactory.eINSTANCE.createEClass();
    type.getEStructuralFeatures().add(reference);
    EPackage model = EcoreFactory.eINSTANCE.createEPackage();
    model.getEClassifiers().add(type);
    EObject diagram = EcoreUtil.create(type);
    diagram.eSet(reference, target);
    return diagram;
  }
}
