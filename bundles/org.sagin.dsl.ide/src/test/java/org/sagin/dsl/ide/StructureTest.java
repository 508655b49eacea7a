package org.sagin.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class StructureTest {
  @Test
  void aKeywordUsedAsANameLooksLikeAName() {
    assertThat(
            styles("airport km at 1 deg, 2° flight at { from km to to } plan A { gap 1 % } // c"))
        .isEqualTo(
            "airport:K km:D at:K 1:N deg:U 2:N °:U flight:K at:D from:S km:R to:S to:R "
                + "plan:K A:D gap:S 1:N %:U // c:C");
  }

  @Test
  void aFaultCostsOnlyItsOwnStatement() {
    assertThat(styles("flight A {\n from\n to B\n spede 3\n altitude 1 km\nplan { gap 1 % }"))
        .isEqualTo("flight:K A:D from:S to:S B:R altitude:S 1:N km:U plan:K gap:S 1:N %:U");
  }

  @Test
  void theOutlineNestsAndSumsUp() {
    List<Symbol> outline = new Draft(Samples.SMALL, null).outline();
    assertThat(outline)
        .extracting(Symbol::name)
        .containsExactly(
            "Demo",
            "time",
            "Leo",
            "Teleports",
            "LHR",
            "JFK",
            "BA117",
            "Shuttle",
            "catalog",
            "request",
            "request",
            "links",
            "Best",
            "Terminals");
    assertThat(outline.get(2).detail())
        .isEqualTo("satellites 120 · planes 6 · altitude 1000 km · inclination 53 deg");
    assertThat(outline.get(3).children()).extracting(Symbol::name).containsExactly("Goonhilly");
  }

  @Test
  void foldsBlocksAndRunsOfComments() {
    String text = "// a\n// b\n\n// c\nlinks {\n  isl { }\n  feeder {\n  }\n}\n";
    assertThat(new Draft(text, null).folds())
        .extracting(fold -> fold.of(text))
        .containsExactly("// a\n// b", "links {\n  isl { }\n  feeder {\n  }\n}", "feeder {\n  }");
  }

  private static String styles(String text) {
    return new Draft(text, null)
        .highlights().stream()
            .map(highlight -> highlight.span().of(text) + ":" + highlight.style().name().charAt(0))
            .collect(Collectors.joining(" "));
  }
}
