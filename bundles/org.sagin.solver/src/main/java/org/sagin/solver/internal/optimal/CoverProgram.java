package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.sagin.solver.internal.optimal.StarCover.Cover;

/**
 * Looks for the links that serve the most: an integer program in which each star takes one of the
 * few sets of arms that {@link CoverPrices} leave it. ojAlgo solves the relaxations. The branching
 * is done here, so that its work is counted and its result repeats.
 */
final class CoverProgram {
  /** The cells of all simplex tableaus together. */
  private static final long MOST_WORK = 8_000_000;

  private static final int MOST_NODES = 400;

  /** A star's best few sets nearly always hold an answer, so those are tried first. */
  private static final int FEW_SETS = 12;

  private static final int MOST_SETS = 400;
  private static final double WHOLE = 1e-6;

  static {
    // Otherwise ojAlgo may print a notice about the hardware on standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final Part part;
  private final Effort effort;

  private final List<Column> columns = new ArrayList<>();

  /** By column: 0, 1 or NONE. */
  private int[] fixed = {};

  private long workLeft = MOST_WORK;
  private int nodesLeft = MOST_NODES;
  private int wanted;
  private int served;
  private boolean exhaustive;
  private boolean proven = true;
  private @Nullable LinkSet better;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Column(int star, int[] ends, int served) {}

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
      boolean all = list(prices, sets);
      exhaustive = all;
      branch();
      if (all || served >= wanted || sets >= MOST_SETS || isSpent()) {
        return;
      }
    }
  }

  private boolean isSpent() {
    return nodesLeft <= 0 || workLeft <= 0 || effort.timeIsUp();
  }

  /** Lists at most so many sets a star as columns, and tells whether those are all. */
  private boolean list(CoverPrices prices, int sets) {
    boolean all = true;
    columns.clear();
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
    fixed = new int[columns.size()];
    Arrays.fill(fixed, NONE);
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

  private void branch() {
    nodesLeft--;
    ExpressionsBasedModel model = model();
    workLeft -= (long) model.countExpressions() * model.countVariables();
    if (isSpent()) {
      exhaustive = false;
      return;
    }
    Optimisation.Result relaxed = model.maximise();
    if (!relaxed.getState().isOptimal()) {
      // Nothing that is fixed here breaks a limit, so this is a numerical failure.
      exhaustive = false;
      return;
    }
    round(relaxed);
    if (served >= wanted || relaxed.getValue() + 1e-4 < wanted) {
      return;
    }
    int fractional = NONE;
    for (int column = 0; column < fixed.length; column++) {
      double weight = relaxed.doubleValue(column);
      if (weight > WHOLE
          && weight < 1 - WHOLE
          && (fractional == NONE || weight > relaxed.doubleValue(fractional))) {
        fractional = column;
      }
    }
    exhaustive &= fractional != NONE;
    for (int taken = 1; taken >= 0 && served < wanted && fractional != NONE; taken--) {
      fixed[fractional] = taken;
      if (taken == 0 || fixedOnesFit()) {
        branch();
      }
      fixed[fractional] = NONE;
    }
  }

  private boolean fixedOnesFit() {
    LinkSet open = new LinkSet(part);
    return IntStream.range(0, fixed.length)
        .filter(column -> fixed[column] == 1)
        .allMatch(column -> take(columns.get(column), open));
  }

  /** Takes the heaviest sets while they fit. */
  private void round(Optimisation.Result relaxed) {
    int[] heaviestFirst =
        IntStream.range(0, fixed.length)
            .boxed()
            .sorted(Comparator.comparingDouble(column -> -relaxed.doubleValue(column)))
            .mapToInt(column -> column)
            .toArray();
    LinkSet open = new LinkSet(part);
    BitSet placed = new BitSet();
    int count = 0;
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

  /** The columns' weights come first among the variables. */
  private ExpressionsBasedModel model() {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    Map<Integer, Expression> oneSet = new TreeMap<>();
    Map<Integer, List<Variable>> takers = new TreeMap<>();
    for (int index = 0; index < fixed.length; index++) {
      Column column = columns.get(index);
      Variable weight = model.addVariable().weight(column.served());
      weight.lower(fixed[index] == 1 ? 1 : 0).upper(fixed[index] == 0 ? 0 : 1);
      oneSet.computeIfAbsent(column.star(), star -> model.addExpression().upper(1)).set(weight, 1);
      for (int end : column.ends()) {
        takers.computeIfAbsent(end, each -> new ArrayList<>()).add(weight);
      }
    }
    Map<Integer, List<Variable>> uses = new TreeMap<>();
    Map<Integer, Integer> linksAt = new TreeMap<>();
    takers.forEach(
        (end, weights) -> {
          List<Variable> opposite = takers.get(end ^ 1);
          if (opposite == null || end % 2 == 0) {
            List<Variable> opening =
                opposite == null ? weights : List.of(larger(model, weights, opposite));
            for (int satellite : List.of(part.satelliteAt[end], part.satelliteAt[end ^ 1])) {
              uses.computeIfAbsent(satellite, each -> new ArrayList<>()).addAll(opening);
              linksAt.merge(satellite, 1, Integer::sum);
            }
          }
        });
    linksAt.entrySet().removeIf(entry -> entry.getValue() <= part.terminals[entry.getKey()]);
    for (int satellite : linksAt.keySet()) {
      Expression used = model.addExpression().upper(part.terminals[satellite]);
      uses.getOrDefault(satellite, List.of()).forEach(variable -> used.add(variable, 1));
    }
    return model;
  }

  /** A variable that is at least each of two sums. */
  private static Variable larger(
      ExpressionsBasedModel model, List<Variable> one, List<Variable> other) {
    Variable larger = model.addVariable().lower(0).upper(1);
    for (List<Variable> terms : List.of(one, other)) {
      Expression atLeast = model.addExpression().upper(0).set(larger, -1);
      terms.forEach(term -> atLeast.set(term, 1));
    }
    return larger;
  }
}
