package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

import java.util.Arrays;

/** The open links of a part. It does not stop a satellite from having too many. */
final class LinkSet {
  private static final int[] NO_ENDS = {};

  private final Part part;
  private final boolean[] open;

  /** By satellite: its ends of the open links. Each array is replaced, never changed. */
  private final int[][] ends;

  LinkSet(Part part) {
    this.part = part;
    open = new boolean[part.links()];
    ends = new int[part.satellites()][];
    Arrays.fill(ends, NO_ENDS);
  }

  LinkSet(LinkSet other) {
    part = other.part;
    open = other.open.clone();
    ends = other.ends.clone();
  }

  boolean isOpen(int link) {
    return open[link];
  }

  int[] endsAt(int satellite) {
    return ends[satellite];
  }

  /** The satellite's unused terminals; negative where it has too many links. */
  int spare(int satellite) {
    return part.terminals[satellite] - ends[satellite].length;
  }

  /** Whether the link is open, or has a terminal to spare at both ends. */
  boolean fits(int link) {
    return open[link]
        || (spare(part.satelliteAt[2 * link]) > 0 && spare(part.satelliteAt[2 * link + 1]) > 0);
  }

  void openIfItFits(int link) {
    if (!open[link] && fits(link)) {
      toggle(link);
    }
  }

  void toggle(int link) {
    open[link] = !open[link];
    for (int end = 2 * link; end <= 2 * link + 1; end++) {
      ends[part.satelliteAt[end]] = Choice.toggle(ends[part.satelliteAt[end]], end);
    }
  }

  /** The star's open arms, ascending. */
  int[] arms(Star star) {
    int[] arms = NO_ENDS;
    for (int end : ends[star.satellite]) {
      if (part.armAt[end] != NONE) {
        arms = Choice.toggle(arms, part.armAt[end]);
      }
    }
    return arms;
  }

  boolean sameAs(LinkSet other) {
    return Arrays.equals(open, other.open);
  }
}
