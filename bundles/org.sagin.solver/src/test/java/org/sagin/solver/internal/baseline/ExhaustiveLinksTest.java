package org.sagin.solver.internal.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sagin.solver.Association;
import org.sagin.solver.KnownSlot;
import org.sagin.solver.Objective;
import org.sagin.solver.Plan;
import org.sagin.solver.RandomSlots;
import org.sagin.solver.SlotProblem;
import org.sagin.solver.SlotProblem.Feeder;
import org.sagin.solver.SlotProblem.Isl;
import org.sagin.solver.SlotProblem.Request;
import org.sagin.solver.SlotProblem.Satellite;
import org.sagin.solver.SlotProblem.Station;
import org.sagin.solver.Solver;
import org.sagin.solver.SolverSettings;
import org.sagin.solver.TooManyLinkSetsException;
import org.sagin.solver.internal.Slot;

class ExhaustiveLinksTest {
  private static final SolverSettings EXHAUSTIVE =
      SolverSettings.DEFAULT.withAssociation(Association.EXHAUSTIVE);

  @Test
  void visitsExactlyTheMaximalSets() {
    for (int seed = 0; seed < 100; seed++) {
      SlotProblem problem = RandomSlots.small(seed);
      int[] links = IntStream.range(0, problem.isls().size()).toArray();
      List<Integer> expected =
          IntStream.range(0, 1 << links.length)
              .filter(set -> isMaximal(problem, set))
              .boxed()
              .toList();
      List<Integer> visited = new ArrayList<>();
      new MaximalSets(new Slot(problem), links)
          .visit(taken -> visited.add(IntStream.of(links).map(i -> taken[i] ? 1 << i : 0).sum()));
      assertThat(visited).containsExactlyInAnyOrderElementsOf(expected);
      assertThat(new MaximalSets(new Slot(problem), links).count(0))
          .isBetween(1.0, (double) expected.size());
    }
  }

  private static boolean isMaximal(SlotProblem problem, int set) {
    return fits(problem, set)
        && IntStream.range(0, problem.isls().size())
            .noneMatch(i -> (set >> i & 1) == 0 && fits(problem, set | 1 << i));
  }

  private static boolean fits(SlotProblem problem, int set) {
    int[] free = problem.satellites().stream().mapToInt(Satellite::terminals).toArray();
    for (int i = 0; i < problem.isls().size(); i++) {
      free[problem.isls().get(i).a()] -= set >> i & 1;
      free[problem.isls().get(i).b()] -= set >> i & 1;
    }
    return IntStream.of(free).allMatch(left -> left >= 0);
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void findsTheKnownOptimaOfSmallSlots(Objective objective) {
    for (KnownSlot known : KnownSlot.all()) {
      if (known.isTiny() || known.name().equals("cached-10")) {
        Plan plan = Solver.solve(known.problem(), EXHAUSTIVE.withObjective(objective));
        assertThat(plan.deliveries()).as(known.name()).hasSize(known.served());
        assertThat(plan.value())
            .as(known.name())
            .isLessThanOrEqualTo(known.optimum(objective).atMost() * 1.001);
      }
    }
  }

  @Test
  void refusalNamesTheCount() {
    assertThatThrownBy(() -> Solver.solve(stars(true), EXHAUSTIVE))
        .isInstanceOf(TooManyLinkSetsException.class)
        .hasMessageContaining("try 100,000 maximal sets");
    assertThatThrownBy(() -> Solver.solve(KnownSlot.load("shell-400"), EXHAUSTIVE))
        .hasMessageMatching(".*at least 1e\\d{3} maximal sets.*");
  }

  @Test
  void searchesIndependentPartsOneAfterTheOther() {
    assertThat(Solver.solve(stars(false), EXHAUSTIVE).links())
        .hasSize(5)
        .allMatch(link -> link.capacity() == 1e9);
  }

  /** Five requests, each with one terminal and ten relays or ten holders of its own. */
  private static SlotProblem stars(boolean relayed) {
    List<Satellite> satellites = new ArrayList<>();
    List<Feeder> feeders = new ArrayList<>();
    List<Isl> isls = new ArrayList<>();
    List<Request> requests = new ArrayList<>();
    for (int centre = 0; centre < 55; centre += 11) {
      satellites.add(new Satellite("S" + centre, 1));
      List<Integer> neighbours = IntStream.rangeClosed(centre + 1, centre + 10).boxed().toList();
      for (int neighbour : neighbours) {
        satellites.add(new Satellite("S" + neighbour, 1));
        feeders.add(new Feeder(0, neighbour, 1e3, 1e6));
        isls.add(new Isl(centre, neighbour, 1e8 * (neighbour - centre), 1e6));
      }
      requests.add(new Request("r" + centre, 1000, centre, relayed ? List.of() : neighbours));
    }
    return new SlotProblem(
        1000, satellites, List.of(new Station("G", 1e8)), feeders, isls, requests);
  }
}
