package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Links that serve as many of a part's requests as possible, and the proof of it.
 *
 * <p>The proof is a split of the stars into groups, each of which serves as many as it could if it
 * were alone. So every plan that serves as many in all serves just as many in each group. A star
 * starts as its own group, and one that falls short joins those that hold the terminals it wants.
 */
final class MostServed {
  private static final AlternatingPaths.Reach REACH =
      new AlternatingPaths.Reach(Integer.MAX_VALUE, 60, 2000, 0.5);

  private final Part part;
  private final Effort effort;
  private final Coverage coverage;
  private final Unions groups;

  /** The stars that share a group. */
  private final BitSet grouped = new BitSet();

  /** The stars of the groups that were too hard to prove. */
  private final BitSet unproven = new BitSet();

  MostServed(Part part, Effort effort) {
    this.part = part;
    this.effort = effort;
    coverage = new Coverage(part);
    groups = new Unions(part.stars.length);

    IntStream.range(0, part.stars.length)
        .filter(star -> part.stars[star].needsLinks())
        .boxed()
        .sorted(Comparator.comparingInt(star -> part.stars[star].arms.length))
        .forEachOrdered(this::serveWithSpareTerminals);
    new AlternatingPaths(part, coverage.links, coverage, REACH).improve(effort);
    BitSet settled = new BitSet();
    for (int star = nextShort(settled); star != NONE; star = nextShort(settled)) {
      settled.or(prove(star));
    }
    // A group that might serve more could make up for any other, so then only the sum is known.
    for (int star = 0; !isProven() && star < part.stars.length; star++) {
      groups.join(0, star);
    }
    for (int star = 0; star < part.stars.length; star++) {
      if (groups.root(star) != star) {
        grouped.set(star);
        grouped.set(groups.root(star));
      }
    }
  }

  LinkSet links() {
    return coverage.links;
  }

  /** The star's group, named by its first star. */
  int group(int star) {
    return groups.root(star);
  }

  int unserved(int star) {
    return coverage.unserved(star);
  }

  /** Whether some star serves fewer than it could alone, since others hold the terminals. */
  boolean isOverloaded() {
    return IntStream.range(0, part.stars.length)
        .anyMatch(star -> coverage.unserved(star) > coverage.unavoidable[star]);
  }

  /** Whether no plan serves more. */
  boolean isProven() {
    return unproven.isEmpty();
  }

  /** Whether the star is a group of its own, and so serves as many in every best plan. */
  boolean isAlone(int star) {
    return isProven() && !grouped.get(star);
  }

  /** These links, changed by chains of swaps so as to serve more. */
  LinkSet mend(LinkSet links) {
    Coverage other = new Coverage(part);
    System.arraycopy(coverage.unavoidable, 0, other.unavoidable, 0, part.stars.length);
    IntStream.range(0, part.links()).filter(links::isOpen).forEach(other::toggle);
    new AlternatingPaths(part, other.links, other, REACH).improve(effort);
    return other.links;
  }

  private void serveWithSpareTerminals(int index) {
    Star star = part.stars[index];
    LinkSet links = coverage.links;
    double[] barred = new double[star.arms.length];
    Arrays.setAll(barred, arm -> links.fits(star.arms[arm].link()) ? 0 : Double.POSITIVE_INFINITY);
    StarCover cover =
        new StarCover(
            star, links.spare(star.satellite), request -> !coverage.serves(index, request));
    for (int arm : cover.best(barred).arms()) {
      coverage.toggle(star.arms[arm].link());
    }
    if (coverage.unserved(index) > 0) {
      StarCover alone = new StarCover(star, part.terminals[star.satellite], request -> true);
      alone.best(new double[star.arms.length]);
      coverage.unavoidable[index] = star.requests() - (int) alone.most();
    }
  }

  private int nextShort(BitSet settled) {
    for (int star = settled.nextClearBit(0);
        star < part.stars.length;
        star = settled.nextClearBit(star + 1)) {
      if (coverage.unserved(star) > coverage.unavoidable[star]) {
        return star;
      }
    }
    return NONE;
  }

  /** Grows a star's group until its best answer is the present one, or fits in. Gives the group. */
  private BitSet prove(int first) {
    BitSet group = new BitSet();
    group.set(first);
    close(group, first);
    // Better links would probably want these stars' terminals, and a second try costs more.
    for (int star : group.stream().toArray()) {
      addHolders(part.stars[star], Integer.MAX_VALUE, group);
    }
    while (true) {
      close(group, first);
      int served =
          group.stream().map(star -> part.stars[star].requests() - coverage.unserved(star)).sum();
      if (group.intersects(unproven) || effort.timeIsUp()) {
        unproven.or(group);
        return group;
      }
      CoverPrices prices = new CoverPrices(part, group, served, effort);
      CoverProgram program = new CoverProgram(part, prices, served, effort);
      LinkSet better = program.better();
      if (better == null || adopt(better, group)) {
        if (!program.isProven()) {
          unproven.or(group);
        }
        return group;
      }
    }
  }

  /**
   * Adds whoever holds the last terminal of a satellite that the group could use, and their groups.
   */
  private void close(BitSet group, int first) {
    BitSet done = new BitSet();
    while (!done.equals(group)) {
      for (int index = group.nextSetBit(0); index >= 0; index = group.nextSetBit(index + 1)) {
        if (!done.get(index)) {
          done.set(index);
          groups.join(first, index);
          addHolders(part.stars[index], 0, group);
        }
      }
      IntStream.range(0, part.stars.length)
          .filter(star -> groups.root(star) == groups.root(first))
          .forEach(group::set);
    }
  }

  /** Adds the users of the satellites within the star's reach that have no more than this spare. */
  private void addHolders(Star star, int spare, BitSet group) {
    for (int arm = NONE; arm < star.arms.length; arm++) {
      int satellite = arm == NONE ? star.satellite : part.neighbour(star.arms[arm]);
      if (coverage.links.spare(satellite) <= spare) {
        for (int end : coverage.links.endsAt(satellite)) {
          addUsers(end / 2, group);
        }
      }
    }
  }

  private void addUsers(int link, BitSet stars) {
    for (int end = 2 * link; end <= 2 * link + 1; end++) {
      if (coverage.needyAt(end) != NONE) {
        stars.set(coverage.needyAt(end));
      }
    }
  }

  /**
   * Gives the group these links if the other stars' leave room; else adds those in the way to it.
   */
  private boolean adopt(LinkSet better, BitSet group) {
    LinkSet next = new LinkSet(coverage.links);
    for (int link = 0; link < part.links(); link++) {
      if (next.isOpen(link) && !servesOutside(link, group)) {
        next.toggle(link);
      }
    }
    IntStream.range(0, part.links())
        .filter(link -> better.isOpen(link) && !next.isOpen(link))
        .forEach(next::toggle);
    boolean fits = true;
    for (int satellite = 0; satellite < part.satellites(); satellite++) {
      if (next.spare(satellite) < 0) {
        fits = false;
        Arrays.stream(next.endsAt(satellite)).forEach(end -> addUsers(end / 2, group));
      }
    }
    for (int link = 0; fits && link < part.links(); link++) {
      if (next.isOpen(link) != coverage.links.isOpen(link)) {
        coverage.toggle(link);
      }
    }
    return fits;
  }

  private boolean servesOutside(int link, BitSet group) {
    BitSet users = new BitSet();
    addUsers(link, users);
    users.andNot(group);
    return !users.isEmpty();
  }
}
