package org.sagin.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderingTest {
  @Test
  void putsCaretsUnderTheirTextAfterTabsAndWideCharacters() {
    assertThat(at("first\r\n\t東京 bad\r\nlast", "bad").render())
        .isEqualTo(
            """
        a.sagin:2:5: error[code]: message
          2 |     東京 bad
            |          ^^^""");
  }

  @Test
  void countsALoneCarriageReturnAsALineEnd() {
    assertThat(at("a\rb\r\nc\nbad", "bad").span().line()).isEqualTo(4);
  }

  @Test
  void showsOnlyTheSurroundingsOnALongLine() {
    List<String> lines =
        at("x".repeat(5000) + "bad" + "y".repeat(5000), "bad").render().lines().toList();
    assertThat(lines.get(0)).startsWith("a.sagin:1:5001:");
    assertThat(lines.get(1)).hasSizeLessThan(220).startsWith("  1 | ...x").endsWith("y...");
    assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf("bad"));
  }

  @Test
  void keepsControlCharactersFromTheTerminal() {
    assertThat(at("\u001B[2J bad", "bad").render()).doesNotContain("\u001B");
  }

  @Test
  void cutsAFloodShortAndKeepsItsErrors() {
    Problem error = at("bad", "bad");
    List<Problem> problems =
        new ArrayList<>(Collections.nCopies(60, Problem.warning("other", error.span(), "message")));
    problems.add(error);
    assertThat(Problem.render(problems)).contains("error[code]").endsWith("\n\nand 11 more");
  }

  @ParameterizedTest
  @CsvSource({
    "altitdue,altitude",
    "ALTITUDE,altitude",
    "incl,inclination",
    "plane,planes",
    "colour,",
    "x,"
  })
  void suggestsOnlyANearName(String typed, String near) {
    assertThat(
            Wording.nearest(typed, List.of("altitude", "inclination", "planes", "m")).orElse(null))
        .isEqualTo(near);
  }

  private static Problem at(String text, String word) {
    int start = text.indexOf(word);
    return Problem.error(
        "code", new Source("a.sagin", text).span(start, start + word.length()), "message");
  }
}
