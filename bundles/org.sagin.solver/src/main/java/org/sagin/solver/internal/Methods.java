package org.sagin.solver.internal;

import java.util.List;
import org.sagin.solver.SolverSettings;
import org.sagin.solver.internal.optimal.ConvexAllocation;
import org.sagin.solver.internal.optimal.OptimalLinks;

/** Runs the association and the bandwidth rule that the settings name. */
public final class Methods {
  private Methods() {}

  public static Outcome run(Slot slot, SolverSettings settings) {
    OptimalLinks links = OptimalLinks.find(slot, settings);
    return new Outcome(
        ConvexAllocation.of(slot, settings.objective(), links.open()),
        links.lowerBound(),
        List.of());
  }
}
