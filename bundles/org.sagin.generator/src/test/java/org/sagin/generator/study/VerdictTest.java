package org.sagin.generator.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sagin.generator.scenario.StudyDefinition;
import org.sagin.generator.scenario.StudyDefinition.Point;
import org.sagin.solver.Objective;

class VerdictTest {
  @Test
  void theFasterPlanWinsByItsMeanSaving() {
    assertThat(
            headline(
                point("A", run(1000, 10)),
                point("A", run(1000, 20)),
                point("B", run(1000, 9)),
                point("B", run(1000, 14))))
        .startsWith("B wins, by 20 %. B serves 100 %. Its mean delay is 20 % below that of A");
  }

  @Test
  void losingRequestsIsNoWayToWin() {
    assertThat(headline(point("A", run(900, 8)), point("B", run(1000, 10))))
        .startsWith("B wins: it serves 10 % more of the requests.")
        .contains("25 % above that of A, which serves 90 %.");
  }

  @Test
  void aWinAtOnlySomeSettingsSaysSo() {
    assertThat(
            headline(
                point("A", run(1000, 5)),
                point("A", run(1000, 5)),
                point("A", run(1000, 11)),
                point("B", run(1000, 10)),
                point("B", run(1000, 10)),
                point("B", run(1000, 10))))
        .startsWith("A wins at 2 of 3 settings, by 30 %.");
  }

  @Test
  void nobodyWinsWhereNothingIsServedAndATieSaysSo() {
    assertThat(
            headline(
                point("A", run(1000, 9)),
                point("A", run(800, 5)),
                point("A", run(0, 0)),
                point("B", run(1000, 10)),
                point("B", run(1000, 10)),
                point("B", run(0, 0))))
        .startsWith("B and A each win at 1 of 3 settings. B serves 66.7 %.");
  }

  @Test
  void aLeadWithinTheLuckOfTheSeedsIsNone() {
    assertThat(
            headline(
                point("A", run(1000, 9), run(1000, 10.5)),
                point("B", run(1000, 10), run(1000, 10))))
        .startsWith("A and B are level.");
  }

  @Test
  void aPlanThatServesNothingLoses() {
    assertThat(headline(point("A", run(0, 0)), point("B", run(500, 10))))
        .startsWith("B wins: it serves 50 % more of the requests. B serves 50 %. A serves 0 %.");
  }

  @Test
  void oneSinglePlanGetsItsRange() {
    assertThat(headline(point("A", run(1000, 10)))).startsWith("Mean delay is 10 ms");
  }

  private static String headline(Sample... samples) {
    List<String> plans = Stream.of(samples).map(Sample::plan).distinct().toList();
    StudyDefinition study =
        new StudyDefinition(
            "S",
            null,
            null,
            List.of(),
            List.of(),
            plans,
            1,
            StudyDefinition.Show.DELAY,
            null,
            false);
    return StudySection.headline(new Findings(study, List.of(samples)));
  }

  private static Sample point(String plan, Totals... seeds) {
    List<Sample.Seeded> runs = Stream.of(seeds).map(run -> new Sample.Seeded(0, run)).toList();
    return new Sample(plan, plan, Objective.TOTAL, new Point(List.of()), runs);
  }

  /** Of 1,000 requests. */
  private static Totals run(int served, double meanMilliseconds) {
    double delay = served * meanMilliseconds / 1000;
    return new Totals(1, 0, 1000, served, 0, 0, 0, 0, delay, 0, List.of(0.0), List.of(0.0));
  }
}
