package org.sagin.solver.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sagin.solver.KnownSlot;
import org.sagin.solver.Objective;
import org.sagin.solver.SlotProblem;
import org.sagin.solver.SlotProblem.Isl;
import org.sagin.solver.SlotProblem.Request;
import org.sagin.solver.SlotProblem.Satellite;
import org.sagin.solver.internal.Score;
import org.sagin.solver.internal.Shares;
import org.sagin.solver.internal.Slot;
import org.sagin.solver.internal.optimal.ConvexAllocation;

class RelaxationTest {
  /** A and B each have a holder of their own at 1 Gbit/s, and share X's one terminal. */
  private static final Slot SHARED_HOLDER =
      new Slot(
          new SlotProblem(
              1000,
              List.of(
                  new Satellite("A", 2),
                  new Satellite("B", 2),
                  new Satellite("X", 1),
                  new Satellite("P", 1),
                  new Satellite("Q", 1)),
              List.of(),
              List.of(),
              List.of(
                  new Isl(0, 2, 1e9, 0),
                  new Isl(1, 2, 1e9, 0),
                  new Isl(0, 3, 1e9, 0),
                  new Isl(1, 4, 1e9, 0)),
              List.of(
                  new Request("a", 9000, 0, List.of(2, 3)),
                  new Request("b", 4000, 1, List.of(2, 4)))));

  private static Relaxation solved(double... cost) {
    Relaxation relaxation =
        new Relaxation(new RelaxedPaths(SHARED_HOLDER, Objective.TRANSMISSION), new double[0]);
    relaxation.minimise(cost);
    return relaxation;
  }

  /** 9/(1 + y) + 4/(2 − y) ms is least where (1 + y)/(2 − y) = 3/2, at y = 0.8. */
  @Test
  void splitsATerminalAsTheClosedFormDoes() {
    Relaxation relaxation = solved(0, 0, 0, 0);
    assertThat(relaxation.level(0)).isCloseTo(0.8, within(0.02));
    assertThat(relaxation.level(1)).isCloseTo(0.2, within(0.02));
    assertThat(relaxation.value()).isCloseTo(25e-3 / 3, withinPercentage(0.5));
    assertThat(relaxation.round().stream()).containsExactly(0, 2, 3);
  }

  /** The sum's slope at y = 0.5 is −5/2.25 ms, so that cost on the first link moves it there. */
  @Test
  void weighsALinksCostInMilliseconds() {
    assertThat(solved(5 / 2.25, 0, 0, 0).level(0)).isCloseTo(0.5, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"cached-60", "relay-30", "mixed-100-routes"})
  void keepsTheTerminalLimitsAndLiesBelowItsRounding(String name) {
    Slot slot = new Slot(KnownSlot.load(name));
    RelaxedPaths paths = new RelaxedPaths(slot, Objective.TRANSMISSION);
    double[] shares = Shares.equal(slot, Shares.reachable(slot));
    Relaxation relaxation = new Relaxation(paths, shares);
    relaxation.minimise(new double[paths.links()]);
    double[] used = new double[slot.problem().satellites().size()];
    for (int end = 0; end < paths.ends.length; end++) {
      used[paths.ends[end]] += relaxation.level(end / 2);
    }
    assertThat(IntStream.range(0, used.length)).allMatch(s -> used[s] <= slot.terminals(s) + 0.02);
    Score rounded =
        Score.of(
            slot,
            Objective.TRANSMISSION,
            ConvexAllocation.withShares(slot, Objective.TRANSMISSION, relaxation.round(), shares));
    assertThat(relaxation.value()).isLessThan(rounded.value());
  }
}
