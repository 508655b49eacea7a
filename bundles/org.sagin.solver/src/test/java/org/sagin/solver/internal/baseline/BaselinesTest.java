package org.sagin.solver.internal.baseline;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sagin.solver.Association;
import org.sagin.solver.Bandwidth;
import org.sagin.solver.KnownSlot;
import org.sagin.solver.Objective;
import org.sagin.solver.Plan;
import org.sagin.solver.SlotProblem;
import org.sagin.solver.SlotProblem.Isl;
import org.sagin.solver.SlotProblem.Request;
import org.sagin.solver.SlotProblem.Satellite;
import org.sagin.solver.Solver;
import org.sagin.solver.SolverSettings;

class BaselinesTest {
  private static final SolverSettings TRANSMISSION =
      SolverSettings.DEFAULT.withObjective(Objective.TRANSMISSION);

  /** A and B each want 1 Mbit from X or Y. X is the faster for both, and B needs it far more. */
  private static final SlotProblem RIVALS =
      new SlotProblem(
          1000,
          List.of("A", "B", "X", "Y").stream().map(id -> new Satellite(id, 1)).toList(),
          List.of(),
          List.of(),
          List.of(
              new Isl(0, 3, 8e8, 0),
              new Isl(0, 2, 1e9, 0),
              new Isl(1, 3, 1e8, 0),
              new Isl(1, 2, 1e9, 0)),
          List.of(
              new Request("a", 1000, 0, List.of(2, 3)), new Request("b", 1000, 1, List.of(2, 3))));

  private static double rivalsValue(Association association) {
    return Solver.solve(RIVALS, TRANSMISSION.withAssociation(association)).value();
  }

  @Test
  void greedyLetsTheFirstRequestTakeItsFastestLink() {
    assertThat(rivalsValue(Association.GREEDY)).isCloseTo(1e-3 + 1e-2, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @EnumSource(names = {"EXHAUSTIVE", "ROUNDING", "PENALTY"})
  void methodsThatSeeTheWholeSlotLeaveThatLinkToTheSecond(Association association) {
    assertThat(rivalsValue(association)).isCloseTo(1.25e-3 + 1e-3, withinPercentage(1e-4));
  }

  @Test
  void unlimitedUsesEveryLink() {
    assertThat(rivalsValue(Association.UNLIMITED))
        .isCloseTo(1e6 / 1.8e9 + 1e6 / 1.1e9, withinPercentage(1e-4));
  }

  @Test
  void randomRepeatsWithItsSeedAndChangesWithIt() {
    SlotProblem problem = KnownSlot.load("cached-60");
    SolverSettings random = TRANSMISSION.withAssociation(Association.RANDOM);
    assertThat(Solver.solve(problem, random.withSeed(1)).links())
        .isEqualTo(Solver.solve(problem, random.withSeed(1)).links())
        .isNotEqualTo(Solver.solve(problem, random.withSeed(2)).links());
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void equalSplitsEachWholeBandEvenlyOverTheFeedersInUse(Objective objective) {
    Plan plan =
        Solver.solve(
            KnownSlot.load("mixed-100-routes"),
            SolverSettings.DEFAULT
                .withObjective(objective)
                .withAssociation(Association.GREEDY)
                .withBandwidth(Bandwidth.EQUAL));
    assertThat(plan.shares()).hasSizeGreaterThan(5);
    for (List<Plan.Share> shares :
        plan.shares().stream().collect(groupingBy(Plan.Share::station)).values()) {
      assertThat(shares)
          .allSatisfy(own -> assertThat(own.share()).isCloseTo(1.0 / shares.size(), within(1e-12)));
    }
  }
}
