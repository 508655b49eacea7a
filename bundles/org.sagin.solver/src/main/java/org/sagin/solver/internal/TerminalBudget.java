package org.sagin.solver.internal;

import java.util.BitSet;
import org.sagin.solver.SlotProblem.Isl;

/** Opens links one after the other, while terminals last. */
public final class TerminalBudget {
  private final Slot slot;
  private final int[] used;
  private final BitSet open = new BitSet();

  public TerminalBudget(Slot slot) {
    this.slot = slot;
    used = new int[slot.problem().satellites().size()];
  }

  /** Opens the link if it is closed and both its ends have a free terminal. */
  public void offer(int isl) {
    Isl link = slot.isl(isl);
    if (!open.get(isl) && isFree(link.a()) && isFree(link.b())) {
      open.set(isl);
      used[link.a()]++;
      used[link.b()]++;
    }
  }

  public BitSet open() {
    return open;
  }

  private boolean isFree(int satellite) {
    return used[satellite] < slot.terminals(satellite);
  }
}
