package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

import java.util.Arrays;

/** Counts the requests that a set of links leaves unserved, and judges changes by that alone. */
final class Coverage implements AlternatingPaths.Judge {
  final LinkSet links;

  /** By star: the fewest that it could leave unserved, were it alone. */
  final int[] unavoidable;

  private final Part part;

  /** By star and request: the open arms that it could use. Empty for a star with a feeder. */
  private final int[][] arms;

  private final int[] unserved;

  Coverage(Part part) {
    this.part = part;
    links = new LinkSet(part);
    unavoidable = new int[part.stars.length];
    unserved = new int[part.stars.length];
    Arrays.setAll(
        unserved, star -> part.stars[star].needsLinks() ? part.stars[star].requests() : 0);
    arms = new int[part.stars.length][];
    Arrays.setAll(arms, star -> new int[unserved[star]]);
  }

  int unserved(int star) {
    return unserved[star];
  }

  boolean serves(int star, int request) {
    return arms[star][request] > 0;
  }

  /** The star that depends on links and can use this one at this end, or NONE. */
  int needyAt(int end) {
    int star = part.userAt(end);
    return star != NONE && part.stars[star].needsLinks() ? star : NONE;
  }

  void toggle(int link) {
    links.toggle(link);
    toggled(link);
  }

  @Override
  public double toggled(int link) {
    int change = 0;
    for (int end = 2 * link; end <= 2 * link + 1; end++) {
      int star = needyAt(end);
      if (star != NONE) {
        change -= unserved[star];
        for (int request : part.stars[star].arms[part.armAt[end]].users()) {
          unserved[star] -= serves(star, request) ? 0 : 1;
          arms[star][request] += links.isOpen(link) ? 1 : -1;
          unserved[star] += serves(star, request) ? 0 : 1;
        }
        change += unserved[star];
      }
    }
    return change;
  }

  @Override
  public void reverted(int link) {
    toggled(link);
  }

  @Override
  public void kept() {}

  @Override
  public void hopes(int star, double[] byArm) {
    for (int arm = 0; unserved[star] > 0 && arm < byArm.length; arm++) {
      int end = part.stars[star].arms[arm].end();
      byArm[arm] = newlyServed(end) + newlyServed(end ^ 1);
    }
  }

  private int newlyServed(int end) {
    int star = needyAt(end);
    int count = 0;
    if (star != NONE) {
      for (int request : part.stars[star].arms[part.armAt[end]].users()) {
        count += serves(star, request) ? 0 : 1;
      }
    }
    return count;
  }

  @Override
  public double terminalPrice(int satellite) {
    return 0;
  }

  @Override
  public double scale(int star) {
    return unserved[star] > unavoidable[star] ? 1 : 0;
  }
}
