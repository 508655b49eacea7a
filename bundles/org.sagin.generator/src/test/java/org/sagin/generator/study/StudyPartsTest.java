package org.sagin.generator.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StudyPartsTest {
  /** Tables give t = 2.776 for four degrees of freedom, and the standard error here is √½. */
  @Test
  void theIntervalIsStudents() {
    Estimate estimate = Estimate.of(1, 2, Double.NaN, 3, 4, 5);
    assertThat(estimate.mean()).isEqualTo(3);
    assertThat(estimate.margin()).isCloseTo(2.776 * Math.sqrt(0.5), within(1e-3));
    assertThat(Estimate.of(7).margin()).isNaN();
    assertThat(Estimate.of(Double.NaN).mean()).isNaN();
  }

  @Test
  void aTraceThatHasEndedKeepsItsLastValue() {
    Totals sum = tracing(9.0, 5.0, 4.0).plus(tracing(3.0, 2.0)).plus(tracing(10.0));
    assertThat(sum.alternatingTrace()).containsExactly(22.0, 17.0, 16.0);
  }

  @Test
  void figureNamesArePlainAndDistinct() {
    assertThat(Stream.of("Load", "load", "../x", "Höhe", "CON").map(new FigureNames()::next))
        .containsExactly("Load.svg", "load-2.svg", "___x.svg", "H_he.svg", "CON_.svg");
  }

  private static Totals tracing(Double... values) {
    return new Totals(1, 0, 1, 1, 0, 0, 0, 0, 0, 0, List.of(0.0), List.of(values));
  }
}
