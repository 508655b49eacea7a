package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.sagin.solver.internal.optimal.CoverProgram.Column;

/**
 * The linear program in which each star mixes its sets of arms, so as to serve the most with the
 * terminals that are left. It goes straight to ojAlgo's simplex: the modelling layer above that
 * works in decimals, and takes several times as long as the solving.
 *
 * <p>The variables are the columns' weights, then the opening of each link that columns at both its
 * ends take. Every limit holds with all of them at zero, so the simplex needs no first phase.
 */
final class CoverMix {
  /** Pivots a row, at most: ties could make the simplex go round for ever. */
  private static final int MOST_PIVOTS = 50;

  static {
    // Otherwise ojAlgo may print a notice about the hardware on standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final Part part;
  private final List<Column> columns;
  private final List<double[]> rows = new ArrayList<>();
  private final List<Integer> limits = new ArrayList<>();

  /** The ends, of links that are not open yet, that some column takes. */
  private final BitSet taken = new BitSet();

  /** By link: the variable of its opening, or NONE. */
  private final int[] opening;

  private int variables;

  /** Over these columns, beside links that are open already. */
  CoverMix(Part part, List<Column> columns, LinkSet open) {
    this.part = part;
    this.columns = columns;
    for (Column column : columns) {
      for (int end : column.ends()) {
        taken.set(end, !open.isOpen(end / 2));
      }
    }
    variables = columns.size();
    opening = new int[part.links()];
    Arrays.setAll(
        opening, link -> taken.get(2 * link) && taken.get(2 * link + 1) ? variables++ : NONE);
    addRows(open);
  }

  /** The size of the simplex tableau. */
  long cells() {
    return (long) rows.size() * (variables + rows.size());
  }

  /** The columns' best weights, or null if the simplex fails. */
  double @Nullable [] solve() {
    if (columns.isEmpty()) {
      return new double[0];
    }
    double[] costs = new double[variables];
    Arrays.setAll(costs, each -> each < columns.size() ? -columns.get(each).served() : 0);
    LinearSolver.Builder program = LinearSolver.newBuilder(costs);
    program.inequalities(
        RawStore.wrap(rows.toArray(double[][]::new)),
        ArrayR064.wrap(limits.stream().mapToDouble(x -> x).toArray()));
    Optimisation.Options options = new Optimisation.Options();
    options.iterations_abort = MOST_PIVOTS * rows.size();
    Optimisation.Result best = program.build(options).solve();
    return best.getState().isOptimal() ? Arrays.copyOf(best.toRawCopy1D(), columns.size()) : null;
  }

  private void addRows(LinkSet open) {
    Map<Integer, double[]> oneSet = new HashMap<>();
    Map<Integer, double[]> byEnd = new HashMap<>();
    Map<Integer, double[]> terminals = contestedRows(open);
    for (int index = 0; index < columns.size(); index++) {
      Column column = columns.get(index);
      oneSet.computeIfAbsent(column.star(), star -> addRow(1))[index] = 1;
      for (int end : column.ends()) {
        if (opening[end / 2] != NONE) {
          double[] row = byEnd.computeIfAbsent(end, each -> addRow(0));
          row[index] = 1;
          row[opening[end / 2]] = -1;
        } else if (taken.get(end)) {
          useTerminals(terminals, end / 2, index);
        }
      }
    }
    for (int link = 0; link < opening.length; link++) {
      if (opening[link] != NONE) {
        useTerminals(terminals, link, opening[link]);
      }
    }
  }

  /** By satellite: an empty row for each that has more links in question than spare terminals. */
  private Map<Integer, double[]> contestedRows(LinkSet open) {
    int[] links = new int[part.satellites()];
    for (int link = 0; link < opening.length; link++) {
      if (taken.get(2 * link) || taken.get(2 * link + 1)) {
        links[part.satelliteAt[2 * link]]++;
        links[part.satelliteAt[2 * link + 1]]++;
      }
    }
    Map<Integer, double[]> contested = new HashMap<>();
    for (int satellite = 0; satellite < links.length; satellite++) {
      if (links[satellite] > open.spare(satellite)) {
        contested.put(satellite, addRow(open.spare(satellite)));
      }
    }
    return contested;
  }

  private void useTerminals(Map<Integer, double[]> terminals, int link, int variable) {
    for (int end = 2 * link; end <= 2 * link + 1; end++) {
      double[] row = terminals.get(part.satelliteAt[end]);
      if (row != null) {
        row[variable]++;
      }
    }
  }

  private double[] addRow(int limit) {
    double[] row = new double[variables];
    rows.add(row);
    limits.add(limit);
    return row;
  }
}
