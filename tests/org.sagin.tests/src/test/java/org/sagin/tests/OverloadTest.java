package org.sagin.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sagin.generator.RunSetup;
import org.sagin.generator.scenario.ScenarioLoader;
import org.sagin.solver.Plan;
import org.sagin.solver.PlanCheck;
import org.sagin.solver.Reason;
import org.sagin.solver.SlotProblem;
import org.sagin.solver.Solver;
import org.sagin.solver.SolverSettings;

/** Slots with far more requests than the terminals can serve. */
class OverloadTest {
  @Test
  void provesAPlanForFiveThousandRequestsOnThePapersShell() {
    List<String> crowd = List.of("Airline.aircraft=10000");
    SlotProblem problem =
        RunSetup.of(
                new ScenarioLoader().load(Sagin.ROOT.resolve("examples/paper.sagin"), crowd), null)
            .planner()
            .problem(120);

    Plan plan = Solver.solve(problem, SolverSettings.DEFAULT);

    assertThat(plan.unserved())
        .filteredOn(each -> each.reason() == Reason.NO_TERMINAL)
        .hasSizeGreaterThan(100);
    assertThat(PlanCheck.faults(problem, plan)).isEmpty();
    assertThat(plan.servesMost()).isTrue();
    assertThat(plan.gap()).isBetween(0.0, 0.07);
  }
}
