package org.sagin.solver.internal.optimal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** The links that one branch of the search has opened or closed for good. */
final class Decisions {
  private final Part part;
  private final LinkSet opened;
  private final BitSet closed;
  private final Map<Star, int[]> freeArms = new HashMap<>();

  Decisions(Part part) {
    this(part, new LinkSet(part), new BitSet());
  }

  private Decisions(Part part, LinkSet opened, BitSet closed) {
    this.part = part;
    this.opened = opened;
    this.closed = closed;
  }

  /** These decisions and one more, on a free link. */
  Decisions and(int link, boolean open) {
    Decisions next = new Decisions(part, new LinkSet(opened), (BitSet) closed.clone());
    if (open) {
      next.opened.toggle(link);
    } else {
      next.closed.set(link);
    }
    return next;
  }

  boolean isFree(int link) {
    return !opened.isOpen(link) && !closed.get(link) && opened.fits(link);
  }

  int[] forcedArms(Star star) {
    return opened.arms(star);
  }

  /** The array is shared: do not change it. */
  int[] freeArms(Star star) {
    return freeArms.computeIfAbsent(star, this::findFreeArms);
  }

  private int[] findFreeArms(Star star) {
    int[] free = new int[star.arms.length];
    int count = 0;
    for (int arm = 0; arm < free.length; arm++) {
      if (isFree(star.arms[arm].link())) {
        free[count++] = arm;
      }
    }
    return Arrays.copyOf(free, count);
  }

  /** The terminals that the star has left for free arms. */
  int room(Star star) {
    return opened.spare(star.satellite);
  }

  /** The forced arms, and as many of these as are free and have room. */
  int[] mend(Star star, int[] arms) {
    int[] mended = forcedArms(star);
    int room = room(star);
    for (int arm : arms) {
      if (room > 0 && isFree(star.arms[arm].link())) {
        mended = Choice.toggle(mended, arm);
        room--;
      }
    }
    return mended;
  }
}
