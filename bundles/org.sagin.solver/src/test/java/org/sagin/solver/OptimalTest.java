package org.sagin.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The optimal method, against HiGHS and against brute force. */
class OptimalTest {
  /** Room for rounding, and for the seven digits of the known values. */
  private static final double ROUNDING = 1 + 1e-6;

  @ParameterizedTest
  @MethodSource("org.sagin.solver.KnownSlot#all")
  void meetsTheKnownOptima(KnownSlot known) {
    meetsTheOptima(known, known.problem());
    meetsTheOptima(known, known.problem().withDerated(true));
  }

  private static void meetsTheOptima(KnownSlot known, SlotProblem problem) {
    for (Objective objective : Objective.values()) {
      Plan plan = soundPlan(problem, SolverSettings.DEFAULT.withObjective(objective));
      KnownSlot.Bracket optimum = known.optimum(objective);
      assertThat(plan.deliveries()).hasSize(known.served());
      assertThat(plan.servesMost()).isTrue();
      assertThat(plan.value()).isBetween(optimum.atLeast() / ROUNDING, optimum.atMost() * 1.005);
      assertThat(plan.lowerBound()).isLessThanOrEqualTo(optimum.atMost());
      assertThat(plan.gap()).isBetween(0.0, objective == Objective.TOTAL ? 0.02 : 0.07);
    }
  }

  /** The counts and brackets are HiGHS's, by the benchmark's baseline. */
  @ParameterizedTest
  @CsvSource({
    "relay-10, 10, 0.1754629, 0.1758082",
    "relay-30, 30, 0.4470944, 0.4487002",
    "mixed-40, 38, 0.4403181, 0.4414952",
    "mixed-100-routes, 99, 1.0315154, 1.0326588"
  })
  void meetsTheOptimaOfWeakFeeders(String name, int served, double atLeast, double atMost) {
    Plan plan = soundPlan(RandomSlots.derated(KnownSlot.load(name)), SolverSettings.DEFAULT);
    assertThat(plan.deliveries()).hasSize(served);
    assertThat(plan.value()).isBetween(atLeast, atMost * 1.005);
    assertThat(plan.lowerBound()).isBetween(atLeast * 0.98, atMost);
  }

  @ParameterizedTest
  @CsvSource({"TOTAL, false", "TRANSMISSION, false", "TOTAL, true", "TRANSMISSION, true"})
  void agreesWithBruteForce(Objective objective, boolean derated) {
    for (int seed = 0; seed < 300; seed++) {
      SlotProblem problem =
          derated ? RandomSlots.derated(RandomSlots.small(seed)) : RandomSlots.small(seed);
      BruteForce brute = new BruteForce(problem);
      double least = brute.leastValue(objective);
      Plan plan = soundPlan(problem, SolverSettings.DEFAULT.withObjective(objective));
      assertThat(plan.deliveries()).as("seed %d", seed).hasSize(brute.mostServed());
      assertThat(plan.value()).as("seed %d", seed).isBetween(least * 0.995, least * 1.005);
      assertThat(plan.lowerBound()).as("seed %d", seed).isLessThanOrEqualTo(least * ROUNDING);
    }
  }

  @ParameterizedTest
  @CsvSource({"TOTAL, false", "TRANSMISSION, false", "TOTAL, true", "TRANSMISSION, true"})
  void boundsHoldWhateverTheMagnitudes(Objective objective, boolean derated) {
    for (int seed = 0; seed < 150; seed++) {
      SlotProblem problem = RandomSlots.wild(seed).withDerated(derated);
      BruteForce brute = new BruteForce(problem);
      double least = brute.leastValue(objective);
      Plan plan = soundPlan(problem, SolverSettings.DEFAULT.withObjective(objective));
      assertThat(plan.deliveries()).as("seed %d", seed).hasSize(brute.mostServed());
      assertThat(plan.value()).as("seed %d", seed).isLessThanOrEqualTo(least * 1.005);
      assertThat(plan.lowerBound()).as("seed %d", seed).isBetween(0.0, least * ROUNDING);
    }
  }

  @Test
  void servesAsManyAsBruteForceWhereTerminalsAreScarce() {
    for (int seed = 0; seed < 200; seed++) {
      SlotProblem problem = RandomSlots.congested(seed).withDerated(seed % 2 == 1);
      Plan plan = soundPlan(problem, SolverSettings.DEFAULT);
      assertThat(plan.deliveries())
          .as("seed %d", seed)
          .hasSize(new BruteForce(problem).mostServed());
      assertThat(plan.servesMost()).as("seed %d", seed).isTrue();
    }
  }

  /** The counts are HiGHS's. Local search alone falls short on both slots. */
  @ParameterizedTest
  @CsvSource({"mixed-177, 175", "mixed-469, 449"})
  void servesTheMostOfACongestedShell(String name, int most) {
    Plan plan = soundPlan(congested(name), SolverSettings.DEFAULT);
    assertThat(plan.deliveries()).hasSize(most);
    assertThat(plan.servesMost()).isTrue();
    assertThat(plan.gap()).isLessThan(0.02);
  }

  @Test
  void aSearchThatIsCutShortClaimsOnlyWhatItProved() {
    SolverSettings hurried = SolverSettings.DEFAULT.withTimeLimit(Duration.ZERO);
    Plan plan = soundPlan(congested("mixed-469"), hurried);
    assertThat(plan.deliveries()).hasSizeBetween(1, 448);
    assertThat(plan.servesMost()).isFalse();
    for (KnownSlot known : KnownSlot.all()) {
      assertThat(soundPlan(known.problem(), hurried).lowerBound())
          .as(known.name())
          .isBetween(0.0, known.total().atMost() * ROUNDING);
    }
  }

  @Test
  void aSmallerGapIsHonoured() {
    SolverSettings exact =
        SolverSettings.DEFAULT.withObjective(Objective.TRANSMISSION).withGap(1e-5);
    assertThat(soundPlan(KnownSlot.load("cached-60"), exact).gap()).isLessThan(2e-5);
    assertThat(soundPlan(KnownSlot.load("cached-60").withDerated(true), exact).gap())
        .isLessThan(2e-5);
  }

  @Test
  void aPlanDoesNotDependOnWhatWasSolvedBefore() {
    Plan first = Solver.solve(congested("mixed-177"), SolverSettings.DEFAULT);
    Solver.solve(KnownSlot.load("relay-30"), SolverSettings.DEFAULT);
    Plan again = Solver.solve(congested("mixed-177"), SolverSettings.DEFAULT);
    assertThat(again.deliveries()).isEqualTo(first.deliveries());
    assertThat(again.lowerBound()).isEqualTo(first.lowerBound());
  }

  private static SlotProblem congested(String name) {
    return SlotJson.readProblem(
        Path.of(System.getProperty("sagin.root"), "tests/data/congested", name + ".json"));
  }

  private static Plan soundPlan(SlotProblem problem, SolverSettings settings) {
    Plan plan = Solver.solve(problem, settings);
    assertThat(PlanCheck.faults(problem, plan)).isEmpty();
    return plan;
  }
}
