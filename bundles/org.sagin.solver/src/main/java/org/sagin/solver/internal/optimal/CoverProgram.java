package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sagin.solver.internal.optimal.StarCover.Cover;

/**
 * Looks for the links that serve the most: an integer program in which each star takes one of the
 * few sets of arms that {@link CoverPrices} leave it. {@link CoverMix} is its relaxation. The
 * branching is done here, so that its work is counted and its result repeats.
 */
final class CoverProgram {
  /** The cells of all simplex tableaus together. */
  private static final long MOST_WORK = 8_000_000;

  private static final int MOST_NODES = 400;

  /** A star's best few sets nearly always hold an answer, so those are tried first. */
  private static final int FEW_SETS = 12;

  private static final int MOST_SETS = 400;
  private static final double WHOLE = 1e-6;

  private final Part part;
  private final Effort effort;

  private long workLeft = MOST_WORK;
  private int nodesLeft = MOST_NODES;
  private int wanted;
  private int served;
  private boolean exhaustive;
  private boolean proven = true;
  private @Nullable LinkSet better;

  /** A star's set of arms, as its ends of their links. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Column(int star, int[] ends, int served) {}

  /** Tries each count from the bound down to a known one. The higher, the fewer sets are left. */
  CoverProgram(Part part, CoverPrices prices, int known, Effort effort) {
    this.part = part;
    this.effort = effort;
    served = known;
    for (wanted = prices.most(); wanted > served; wanted--) {
      if (isSpent()) {
        proven = false;
        break;
      }
      search(prices);
      proven &= served >= wanted || exhaustive;
    }
  }

  private void search(CoverPrices prices) {
    for (int sets = FEW_SETS; ; sets *= 4) {
      List<Column> columns = new ArrayList<>();
      boolean all = list(prices, sets, columns);
      exhaustive = all;
      branch(columns, new LinkSet(part), 0);
      if (all || served >= wanted || sets >= MOST_SETS || isSpent()) {
        return;
      }
    }
  }

  private boolean isSpent() {
    return nodesLeft <= 0 || workLeft <= 0 || effort.timeIsUp();
  }

  /** Lists at most so many sets a star as columns, and tells whether those are all. */
  private boolean list(CoverPrices prices, int sets, List<Column> columns) {
    boolean all = true;
    for (int index = 0; index < prices.stars(); index++) {
      Star star = prices.star(index);
      List<Cover> covers = prices.covers(index, wanted);
      all &= prices.listedAll(index) && covers.size() <= sets;
      covers.sort(Comparator.comparingDouble(cover -> -cover.worth()));
      for (Cover cover : covers.subList(0, Math.min(covers.size(), sets))) {
        int[] ends = Arrays.stream(cover.arms()).map(arm -> star.arms[arm].end()).toArray();
        columns.add(new Column(index, ends, cover.served()));
      }
    }
    return all;
  }

  /** The best links found, or null if none beat the known count. */
  @Nullable LinkSet better() {
    return better;
  }

  /** Whether nothing beats those links, or the known count if there are none. */
  boolean isProven() {
    return proven;
  }

  /**
   * Searches the plans that add some of these columns to the links that are open.
   *
   * @param count how many requests the columns that opened those links serve
   */
  private void branch(List<Column> columns, LinkSet open, int count) {
    nodesLeft--;
    CoverMix mix = new CoverMix(part, columns, open);
    workLeft -= mix.cells();
    double[] weights = isSpent() ? null : mix.solve();
    if (weights == null) {
      exhaustive = false;
      return;
    }
    round(columns, weights, new LinkSet(open), count);
    double hope = count;
    int doubtful = NONE;
    for (int index = 0; index < weights.length; index++) {
      hope += weights[index] * columns.get(index).served();
      if (weights[index] > WHOLE
          && weights[index] < 1 - WHOLE
          && (doubtful == NONE || weights[index] > weights[doubtful])) {
        doubtful = index;
      }
    }
    if (served >= wanted || hope + 1e-4 < wanted) {
      return;
    }
    if (doubtful == NONE) {
      // Whole weights that rounding could not take: a numerical failure.
      exhaustive = false;
      return;
    }
    List<Column> others = new ArrayList<>(columns);
    Column column = others.remove(doubtful);
    LinkSet more = new LinkSet(open);
    if (take(column, more)) {
      List<Column> beside =
          others.stream()
              .filter(
                  other ->
                      other.star() != column.star()
                          && Arrays.stream(other.ends()).allMatch(end -> more.fits(end / 2)))
              .toList();
      branch(beside, more, count + column.served());
    }
    if (served < wanted) {
      branch(others, open, count);
    }
  }

  /** Adds the heaviest sets while they fit. */
  private void round(List<Column> columns, double[] weights, LinkSet open, int before) {
    int[] heaviestFirst =
        IntStream.range(0, weights.length)
            .boxed()
            .sorted(Comparator.comparingDouble(column -> -weights[column]))
            .mapToInt(column -> column)
            .toArray();
    BitSet placed = new BitSet();
    int count = before;
    for (int index : heaviestFirst) {
      Column column = columns.get(index);
      if (!placed.get(column.star()) && take(column, open)) {
        placed.set(column.star());
        count += column.served();
      }
    }
    if (count > served) {
      served = count;
      better = open;
    }
  }

  /** Opens all of a set's links if they fit, and else none. */
  private static boolean take(Column column, LinkSet open) {
    List<Integer> opened = new ArrayList<>();
    for (int end : column.ends()) {
      if (!open.fits(end / 2)) {
        opened.forEach(open::toggle);
        return false;
      }
      if (!open.isOpen(end / 2)) {
        open.toggle(end / 2);
        opened.add(end / 2);
      }
    }
    return true;
  }
}
