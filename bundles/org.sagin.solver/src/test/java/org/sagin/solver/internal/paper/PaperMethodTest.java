package org.sagin.solver.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sagin.solver.Association;
import org.sagin.solver.Bandwidth;
import org.sagin.solver.KnownSlot;
import org.sagin.solver.Objective;
import org.sagin.solver.PenaltyConstants;
import org.sagin.solver.Plan;
import org.sagin.solver.SlotProblem;
import org.sagin.solver.SlotProblem.Isl;
import org.sagin.solver.SlotProblem.Request;
import org.sagin.solver.SlotProblem.Satellite;
import org.sagin.solver.Solver;
import org.sagin.solver.SolverSettings;

class PaperMethodTest {
  private static final SolverSettings PAPER =
      SolverSettings.DEFAULT
          .withObjective(Objective.TRANSMISSION)
          .withAssociation(Association.PENALTY)
          .withBandwidth(Bandwidth.SCA);

  private static List<Double> trace(Plan plan, int algorithm) {
    List<Plan.Iteration> rounds =
        plan.trace().stream().filter(round -> round.algorithm() == algorithm).toList();
    assertThat(rounds.stream().map(Plan.Iteration::round))
        .isEqualTo(IntStream.range(0, rounds.size()).boxed().toList());
    return rounds.stream().map(Plan.Iteration::value).toList();
  }

  @Test
  void averagesWithinEightPercentOfTheBestKnownValues() {
    List<KnownSlot> slots = KnownSlot.all().stream().filter(known -> !known.isTiny()).toList();
    double excess = 0;
    for (KnownSlot known : slots) {
      Plan plan = Solver.solve(known.problem(), PAPER);
      assertThat(plan.deliveries()).as(known.name()).hasSize(known.served());
      assertThat(plan.lowerBound()).isNull();
      excess += plan.value() / known.transmission().atMost() - 1;
    }
    assertThat(excess / slots.size()).isLessThan(0.08);
  }

  @Test
  void tracesRiseFromTheRelaxationAndThenFallToThePlan() {
    Plan plan = Solver.solve(KnownSlot.load("relay-30"), PAPER);
    List<Double> penalty = trace(plan, 1);
    assertThat(penalty).hasSizeBetween(3, 15);
    assertThat(penalty.get(0)).isLessThan(penalty.get(penalty.size() - 1));
    List<Double> alternation = trace(plan, 2);
    assertThat(alternation).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(alternation.get(0)).isGreaterThan(plan.value() * 1.01);
    assertThat(alternation.get(alternation.size() - 1))
        .isCloseTo(plan.value(), withinPercentage(1e-7));
  }

  @Test
  void theConstantsSteerBothAlgorithms() {
    SlotProblem problem = KnownSlot.load("relay-30");
    int rounds = trace(Solver.solve(problem, PAPER), 1).size();
    assertThat(trace(solve(problem, new PenaltyConstants(1e-1, 5, 1e-5, 1e-8, 20)), 1))
        .hasSizeLessThan(rounds);
    assertThat(trace(solve(problem, new PenaltyConstants(1e-4, 2, 1e-5, 1e-8, 20)), 1))
        .hasSizeGreaterThan(rounds);
    assertThat(trace(solve(problem, new PenaltyConstants(1e-4, 5, 1e3, 1e-8, 20)), 1)).hasSize(1);
    assertThat(solve(problem, new PenaltyConstants(1e-4, 5, 1e-5, 1, 20)).value())
        .isGreaterThan(Solver.solve(problem, PAPER).value());
    Plan capped = solve(problem, new PenaltyConstants(1e-4, 5, 1e-5, 1e-8, 1));
    assertThat(trace(capped, 1)).hasSize(2);
    assertThat(trace(capped, 2)).hasSize(2);
  }

  /** Three satellites with one terminal each want each other's files: the relaxation gives ½. */
  @Test
  void anOddCycleEndsInAWholeLink() {
    SlotProblem triangle =
        new SlotProblem(
            1000,
            IntStream.range(0, 3).mapToObj(s -> new Satellite("S" + s, 1)).toList(),
            List.of(),
            List.of(),
            IntStream.range(0, 3).mapToObj(s -> new Isl(s, (s + 1) % 3, 1e9, 1e6)).toList(),
            IntStream.range(0, 3)
                .mapToObj(s -> new Request("r" + s, 1000, s, List.of((s + 1) % 3, (s + 2) % 3)))
                .toList());
    Plan plan = Solver.solve(triangle, PAPER);
    assertThat(plan.links()).hasSize(1);
    assertThat(plan.deliveries()).hasSize(2);
  }

  private static Plan solve(SlotProblem problem, PenaltyConstants constants) {
    return Solver.solve(problem, PAPER.withConstants(constants));
  }
}
