package org.sagin.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every pair of an association and a bandwidth rule. */
class MethodsTest {
  static List<SolverSettings> methods() {
    List<SolverSettings> methods = new ArrayList<>();
    for (Objective objective : Objective.values()) {
      for (Association association : Association.values()) {
        for (Bandwidth bandwidth : Bandwidth.values()) {
          methods.add(
              SolverSettings.DEFAULT
                  .withObjective(objective)
                  .withAssociation(association)
                  .withBandwidth(bandwidth));
        }
      }
    }
    return methods;
  }

  @ParameterizedTest
  @MethodSource("org.sagin.solver.KnownSlot#all")
  void plansAreSoundAndNeverBeatTheProvenBound(KnownSlot known) {
    SlotProblem problem = known.problem();
    for (SolverSettings method : methods()) {
      if (!applies(method, known, problem)) {
        continue;
      }
      Plan plan = soundPlan(problem, method);
      if (method.association() != Association.UNLIMITED) {
        assertThat(plan.deliveries()).as("%s", method).hasSizeLessThanOrEqualTo(known.served());
        if (plan.deliveries().size() == known.served()) {
          assertThat(plan.value())
              .as("%s", method)
              .isGreaterThanOrEqualTo(known.optimum(method.objective()).atLeast() * (1 - 1e-6));
        }
      }
    }
  }

  /** The optimal association has its own tests on the large slots. */
  private static boolean applies(SolverSettings method, KnownSlot known, SlotProblem problem) {
    return switch (method.association()) {
      case GRID -> !known.isTiny();
      case EXHAUSTIVE -> known.isTiny();
      case OPTIMAL -> problem.requests().size() <= 10;
      default -> true;
    };
  }

  @Test
  void plansAreSoundWhateverTheMagnitudes() {
    for (int seed = 0; seed < 100; seed++) {
      for (SolverSettings method : methods()) {
        Plan plan = soundPlan(RandomSlots.wild(seed), method);
        assertThat(plan.value()).as("seed %d, %s", seed, method).isFinite();
        assertThat(plan.trace()).allMatch(iteration -> Double.isFinite(iteration.value()));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PENALTY", "ROUNDING", "RANDOM", "EXHAUSTIVE"})
  void aTimeLimitThatHasPassedStillGivesASoundPlan(Association association) {
    SolverSettings hurried =
        SolverSettings.DEFAULT
            .withAssociation(association)
            .withBandwidth(Bandwidth.SCA)
            .withTimeLimit(Duration.ZERO);
    assertThat(soundPlan(KnownSlot.load("cached-10"), hurried).deliveries()).hasSize(10);
  }

  private static Plan soundPlan(SlotProblem problem, SolverSettings method) {
    Plan plan = Solver.solve(problem, method);
    assertThat(PlanCheck.faults(problem, plan))
        .as("%s", method)
        .filteredOn(
            fault -> method.association() != Association.UNLIMITED || !fault.contains("terminals"))
        .isEmpty();
    return plan;
  }
}
