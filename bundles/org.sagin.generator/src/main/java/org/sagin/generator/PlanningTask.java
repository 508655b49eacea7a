package org.sagin.generator;

import org.sagin.network.SlotPlanner;
import org.sagin.network.SlotResult;
import org.sagin.solver.InputException;

/** Plans a slot. A class of its own, since a lambda would take its surroundings to a cluster. */
record PlanningTask(SlotPlanner planner) implements SlotTask<SlotResult> {
  @Override
  public SlotResult apply(int slot) {
    try {
      return planner.plan(slot);
    } catch (InputException refusal) {
      throw new InputException("slot " + slot + ": " + refusal.getMessage(), refusal);
    }
  }
}
