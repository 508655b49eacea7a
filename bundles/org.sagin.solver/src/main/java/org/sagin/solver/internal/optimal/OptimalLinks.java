package org.sagin.solver.internal.optimal;

import java.util.BitSet;
import org.sagin.solver.SolverSettings;
import org.sagin.solver.internal.Slot;

/** The links to open, and a lower bound on the value of any plan that serves as many. */
public record OptimalLinks(BitSet open, double lowerBound) {
  /** So far only a feasible choice, with the trivial bound. */
  public static OptimalLinks find(Slot slot, SolverSettings settings) {
    BitSet open = new BitSet();
    int[] used = new int[slot.problem().satellites().size()];
    for (int request = 0; request < slot.requests(); request++) {
      for (int path = slot.firstPath(request); path < slot.endPath(request); path++) {
        int isl = slot.pathIsl(path);
        if (isl == Slot.NONE || open.get(isl)) {
          break;
        }
        int a = slot.isl(isl).a();
        int b = slot.isl(isl).b();
        if (used[a] < slot.terminals(a) && used[b] < slot.terminals(b)) {
          open.set(isl);
          used[a]++;
          used[b]++;
          break;
        }
      }
    }
    return new OptimalLinks(open, 0);
  }
}
