package org.sagin.generator.study;

import org.sagin.generator.SlotTask;
import org.sagin.network.SlotPlanner;
import org.sagin.network.World;
import org.sagin.solver.Association;
import org.sagin.solver.SolverSettings;
import org.sagin.solver.TooManyLinkSetsException;

/** Plans a slot and gives only its totals, so that little has to come back from a cluster. */
final class TotalsTask implements SlotTask<Totals> {
  private static final long serialVersionUID = 1L;

  private final SlotPlanner planner;
  private final SlotPlanner standIn;

  TotalsTask(World world, SolverSettings settings) {
    planner = new SlotPlanner(world, settings);
    standIn = new SlotPlanner(world, settings.withAssociation(Association.OPTIMAL));
  }

  @Override
  public Totals apply(int slot) {
    try {
      return Totals.of(planner.plan(slot), false);
    } catch (TooManyLinkSetsException refusal) {
      return Totals.of(standIn.plan(slot), true);
    }
  }
}
