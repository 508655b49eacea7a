package org.sagin.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sagin.dsl.ide.Samples.Caret;
import org.sagin.solver.InputException;

class NamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          to J|FK            => airport |JFK
          over |JFK          => airport |JFK
          "Leo-2-|7"         => constellation |Leo
          vary Le|o          => constellation |Leo
          "Shuttle|-2"       => fleet |Shuttle
          request char|ts    => file |charts
          compare Best|      => plan |Best
          BA117.t|o          => LHR |to
          set fee|der        => links { |feeder
          """)
  void aUseLeadsToItsDeclaration(String use, String declaration) {
    var caret = Caret.at(use);
    var definition = (Definition.InText) caret.draft().definition(caret.offset()).orElseThrow();
    assertThat(definition.target().start()).isEqualTo(Caret.at(declaration).offset());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Leo", "JFK", "BA117", "Shuttle", "charts", "Best", "Goonhilly", "Demo"})
  void renamingChangesEveryUseAndKeepsTheScenarioValid(String name) {
    for (String next : List.of("Größe_2", "flight", "km")) {
      String renamed = renamed(Caret.at("|" + name), next);
      assertThat(renamed.replace("over \"flight\"", "over flight"))
          .isEqualTo(Samples.SMALL.replace(name, next));
      assertThat(Samples.errors(renamed)).isEmpty();
    }
  }

  @Test
  void theSameNameOfAnotherKindStays() {
    String text =
        Samples.SMALL.replace("Best", "Leo").replace("compare", "set Leo.gap = 1 % compare");
    assertThat(renamed(Caret.in(text.replace("plan Leo", "plan |Leo")), "Best"))
        .isEqualTo(Samples.changed("compare", "set Best.gap = 1 % compare"));
  }

  @Test
  void aNameThatNeedsQuotesGetsThem() {
    assertThat(renamed(Caret.at("from |LHR"), "London 1"))
        .isEqualTo(Samples.SMALL.replace("LHR", "\"London 1\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          airport |LHR   => JFK       => already declared
          flight |BA117  => Shuttle   => already declared
          plan |Best     => two words => cannot be a name
          plan |Best     => 7         => cannot be a name
          airport |LHR   => a"b       => cannot be a name
          plan |Best     => feeder    => in use for something else
          plan |Best     => ' '       => empty
          |altitude      => height    => no name
          """)
  void refusesWhatWouldChangeTheMeaning(String place, String name, String reason) {
    assertThatThrownBy(() -> renamed(Caret.at(place), name))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  private static String renamed(Caret caret, String name) {
    return Edit.apply(caret.draft().rename(caret.offset(), name), caret.draft().text());
  }
}
