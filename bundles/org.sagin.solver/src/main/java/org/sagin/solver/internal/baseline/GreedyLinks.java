package org.sagin.solver.internal.baseline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.sagin.solver.Objective;
import org.sagin.solver.internal.Score;
import org.sagin.solver.internal.Slot;
import org.sagin.solver.internal.TerminalBudget;

/** Takes requests in turn. Each opens all its links that still have terminals at both ends. */
public final class GreedyLinks {
  private GreedyLinks() {}

  /** A link is as fast as its path would carry the file alone, on a station's whole band. */
  public static BitSet fastestFirst(Slot slot, Objective objective) {
    return inTurn(
        slot,
        paths -> paths.sort(Comparator.comparingDouble(path -> timeAlone(slot, objective, path))));
  }

  /** The order depends only on the seed and on the slot's requests. */
  public static BitSet shuffled(Slot slot, long seed) {
    long mixed = seed;
    for (int request = 0; request < slot.requests(); request++) {
      // The golden-ratio multiplier keeps near seeds and similar slots apart.
      mixed = (mixed + slot.request(request).packets()) * 0x9E3779B97F4A7C15L;
    }
    Random random = new Random(mixed ^ (mixed >>> 32));
    return inTurn(slot, paths -> Collections.shuffle(paths, random));
  }

  private static BitSet inTurn(Slot slot, Consumer<List<Integer>> order) {
    TerminalBudget budget = new TerminalBudget(slot);
    for (int request = 0; request < slot.requests(); request++) {
      List<Integer> paths = new ArrayList<>();
      for (int path = slot.firstPath(request); path < slot.endPath(request); path++) {
        if (slot.pathIsl(path) != Slot.NONE) {
          paths.add(path);
        }
      }
      order.accept(paths);
      paths.forEach(path -> budget.offer(slot.pathIsl(path)));
    }
    return budget.open();
  }

  private static double timeAlone(Slot slot, Objective objective, int path) {
    double secondsPerBit = 1 / slot.isl(slot.pathIsl(path)).capacity();
    if (slot.pathFeeder(path) != Slot.NONE) {
      secondsPerBit += 1 / slot.feederRate(slot.pathFeeder(path)).at(1);
    }
    return Score.delay(slot, objective, path) + slot.bits(slot.pathRequest(path)) * secondsPerBit;
  }
}
