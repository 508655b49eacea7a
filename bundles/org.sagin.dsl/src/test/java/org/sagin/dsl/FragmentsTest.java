package org.sagin.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sagin.model.scenario.Scenario;

class FragmentsTest {
  private static final String TEXT =
      GrammarTest.BASICS
          + """
      ground Sites { station "São/Paulo #1" at 1 deg, 2 deg  stations from "a/b.csv" }
      airports from "x.csv"
      fleet F { aircraft 1  between A, B }
      catalog { file web { size 1 .. 2 MB } }
      links { isl { power 1 W } }
      request web by F-0 at 2024-06-01T08:00:00Z
      request web by F-0 at 2024-06-01T08:00:00Z
      plan P { }
      study S { vary Leo.terminals over 1, 2 }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "constellation New { }",
        "ground New { station New at 0 deg, 0 deg }",
        "airports from \"new.csv\"",
        "fleet New { }",
        "request web by New at 2024-06-01T08:00:00Z",
        "plan New { }",
        "study New { }"
      })
  void insertingADeclarationAtTheTopChangesNoFragment(String declaration) throws IOException {
    Resource before = GrammarTest.resource(TEXT);
    Resource after = GrammarTest.resource(declaration + "\n" + TEXT);
    for (EObject element : Elements.all(before.getContents().get(0), EObject.class)) {
      String fragment = before.getURIFragment(element);
      assertThat(before.getEObject(fragment)).isSameAs(element);
      EObject moved = after.getEObject(fragment);
      assertThat(after.getURIFragment(moved)).isEqualTo(fragment);
      assertThat(element instanceof Scenario || EcoreUtil.equals(moved, element))
          .as(fragment)
          .isTrue();
    }
  }

  /** Stored diagrams hold these, so they must never change. */
  @Test
  void fragmentsAreByName() throws IOException {
    Resource resource = GrammarTest.resource(TEXT);
    assertThat(Elements.all(resource.getContents().get(0), EObject.class))
        .extracting(resource::getURIFragment)
        .contains(
            "/",
            "/constellations:Leo",
            "/links/isl",
            "/catalog/files:web",
            "/grounds:Sites/members:S(e3)o(2f)Paulo(20)(23)1",
            "/studies:S/variations:Leo.terminals");
    assertThat(resource.getEObject("/constellations:Gone/altitude")).isNull();
  }
}
