package org.sagin.solver.internal.optimal;

import java.util.BitSet;
import org.sagin.solver.SlotProblem;
import org.sagin.solver.SolverSettings;
import org.sagin.solver.internal.Deadline;
import org.sagin.solver.internal.Proof;
import org.sagin.solver.internal.Slot;

/** The links to open, and what is proved about them. */
public record OptimalLinks(BitSet open, Proof proof) {

  /** Searches each part of the slot until its gap is closed or its work is spent. */
  public static OptimalLinks find(Slot slot, SolverSettings settings, Deadline deadline) {
    Effort effort = new Effort(deadline);
    BitSet open = new BitSet();
    double bound = 0;
    boolean servesMost = true;
    for (Part part : Partition.of(slot, settings.objective(), path -> hasTerminals(slot, path))) {
      PartSearch search = new PartSearch(part, settings.gap(), effort, slot.problem().derated());
      LinkSet links = search.links();
      for (int link = 0; link < part.links(); link++) {
        if (links.isOpen(link)) {
          open.set(part.isl[link]);
        }
      }
      bound += search.bound();
      servesMost &= search.servesMost();
    }

    return new OptimalLinks(open, new Proof(bound, servesMost));
  }

  private static boolean hasTerminals(Slot slot, int path) {
    if (slot.pathIsl(path) == Slot.NONE) {
      return true;
    }
    SlotProblem.Isl isl = slot.isl(slot.pathIsl(path));
    return slot.terminals(isl.a()) > 0 && slot.terminals(isl.b()) > 0;
  }
}
