package org.sagin.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sagin.dsl.Problem;

class QuickFixTest {
  @ParameterizedTest
  @CsvSource({
    "to JFK, to JKF",
    "compare Best, compare Bset",
    "Leo.terminals, Leo.termnals",
    "1000 km, 1000",
    "53 deg, 53",
    "planes 6, planes 7",
    "inclination, inclnation"
  })
  void theFirstFixMendsTheFault(String right, String wrong) {
    String text = Samples.changed(right, wrong);
    List<Problem> problems =
        new Draft(text, null).problemsOnLines(TextRange.at(text.indexOf(wrong)));
    assertThat(problems).hasSize(1);
    assertThat(Edit.apply(List.of(Edit.of(problems.get(0).fixes().get(0))), text))
        .isEqualTo(Samples.SMALL);
  }
}
