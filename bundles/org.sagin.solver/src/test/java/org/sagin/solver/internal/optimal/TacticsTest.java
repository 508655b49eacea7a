package org.sagin.solver.internal.optimal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.sagin.solver.KnownSlot;
import org.sagin.solver.Objective;
import org.sagin.solver.Plan;
import org.sagin.solver.RandomSlots;
import org.sagin.solver.SlotJson;
import org.sagin.solver.SlotProblem;
import org.sagin.solver.Solver;
import org.sagin.solver.SolverSettings;
import org.sagin.solver.internal.Deadline;
import org.sagin.solver.internal.Slot;

/** The search for derated feeders against the plain one, in counted work. */
class TacticsTest {
  @Test
  void weakFeedersTakeLessWorkForAsGoodABound() {
    long plainWork = 0;
    long deratedWork = 0;
    for (KnownSlot known : KnownSlot.all()) {
      Slot slot = new Slot(RandomSlots.derated(known.problem()));
      Effort plain = new Effort(new Deadline(null));
      Effort derated = new Effort(new Deadline(null));
      assertThat(bound(slot, derated, true))
          .as(known.name())
          .isGreaterThanOrEqualTo(0.997 * bound(slot, plain, false));
      plainWork += plain.spent();
      deratedWork += derated.spent();
    }
    assertThat((double) deratedWork / plainWork).isLessThan(0.9);
  }

  @Test
  void anOverloadedSlotIsPlannedAsWell() {
    Path file = Path.of(System.getProperty("sagin.root"), "tests/data/congested/mixed-469.json");
    SlotProblem weak = RandomSlots.derated(SlotJson.readProblem(file));
    Plan plain = Solver.solve(weak.withDerated(false), SolverSettings.DEFAULT);
    Plan derated = Solver.solve(weak, SolverSettings.DEFAULT);
    assertThat(derated.value()).isLessThanOrEqualTo(plain.value());
    assertThat(derated.lowerBound()).isGreaterThanOrEqualTo(plain.lowerBound());
  }

  private static double bound(Slot slot, Effort effort, boolean derated) {
    return Partition.of(slot, Objective.TOTAL, path -> true).stream()
        .mapToDouble(part -> new PartSearch(part, 1e-3, effort, derated).bound())
        .sum();
  }
}
