package org.sagin.generator.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sagin.generator.scenario.StudyDefinition.Point;
import org.sagin.solver.Objective;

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

  @Test
  void plansAreComparedSeedBySeed() {
    Sample slower = sample(valued(1.1, 0), valued(22, 0));
    Estimate excess = slower.excessOver(sample(valued(1, 0), valued(20, 0)), Measure.OBJECTIVE);
    assertThat(excess.mean()).isCloseTo(0.1, within(1e-12));
    assertThat(excess.margin()).isCloseTo(0, within(1e-12));
  }

  /** Here the one bound, 19, lies above the mean value, 10.5. */
  @Test
  void aBoundOnOnlySomeSeedsIsNone() {
    assertThat(sample(valued(1, Double.NaN), valued(20, 19)).estimate(Measure.BOUND).mean())
        .isNaN();
    assertThat(sample(valued(1, 1), valued(20, 19)).estimate(Measure.BOUND).mean()).isEqualTo(10);
  }

  private static Sample sample(Totals... seeds) {
    List<Sample.Seeded> runs = Stream.of(seeds).map(run -> new Sample.Seeded(0, run)).toList();
    return new Sample("Plan", "Plan", Objective.TOTAL, new Point(List.of()), runs);
  }

  private static Totals valued(double objective, double bound) {
    return new Totals(1, 0, 1, 1, 0, objective, bound, 0, 0, 0, List.of(0.0), List.of(0.0));
  }

  private static Totals tracing(Double... values) {
    return new Totals(1, 0, 1, 1, 0, 0, 0, 0, 0, 0, List.of(0.0), List.of(values));
  }
}
