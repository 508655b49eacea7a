package org.sagin.solver.internal.optimal;

import static org.sagin.solver.internal.Slot.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/**
 * The most requests that some stars can serve if no other star takes a terminal: an integer program
 * whose relaxations ojAlgo solves. The branching is done here, so that its work is counted and its
 * result repeats.
 */
final class CoverProgram {
  /** The cells of all simplex tableaus together. */
  private static final long MOST_WORK = 4_000_000;

  private static final int MOST_NODES = 400;
  private static final double WHOLE = 1e-6;

  static {
    // Otherwise ojAlgo may print a notice about the hardware on standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final Part part;
  private final int[] links;

  /** Each set of links that some request needs one of, with the number of such requests. */
  private final Map<List<Integer>, Integer> needs = new LinkedHashMap<>();

  private final Map<Integer, List<Integer>> linksAt = new TreeMap<>();
  private final int[] fixed;
  private long nodesLeft;
  private int served;
  private boolean proven = true;
  private int @Nullable [] better;

  /** Looks for links that serve more than a known count. */
  CoverProgram(Part part, BitSet stars, int known) {
    this.part = part;
    served = known;
    Numbering numbers = new Numbering(part.links());
    stars.stream().forEach(star -> addNeeds(part.stars[star], numbers));
    links = numbers.drain();
    for (int end = 0; end < 2 * links.length; end++) {
      linksAt
          .computeIfAbsent(
              part.satelliteAt[2 * links[end / 2] + end % 2], satellite -> new ArrayList<>())
          .add(end / 2);
    }
    linksAt.entrySet().removeIf(entry -> entry.getValue().size() <= part.terminals[entry.getKey()]);
    fixed = new int[links.length];
    Arrays.fill(fixed, NONE);
    nodesLeft =
        Math.min(
            MOST_NODES,
            MOST_WORK / ((long) (links.length + needs.size()) * (needs.size() + linksAt.size())));
    branch();
  }

  /** The links of a better answer, or null if none was found. */
  int @Nullable [] better() {
    return better;
  }

  /** Whether nothing beats the answer, or the known count if there is no better one. */
  boolean proven() {
    return proven;
  }

  private void addNeeds(Star star, Numbering numbers) {
    for (int request = 0; request < star.requests(); request++) {
      List<Integer> usable = new ArrayList<>();
      for (int arm = 0; arm < star.arms.length; arm++) {
        if (star.path(request, arm) != NONE) {
          usable.add(numbers.of(star.arms[arm].link()));
        }
      }
      needs.merge(usable, 1, Integer::sum);
    }
  }

  private void branch() {
    if (nodesLeft-- <= 0) {
      proven = false;
      return;
    }
    Optimisation.Result relaxed = model().maximise();
    if (!relaxed.getState().isOptimal()) {
      // Nothing that is fixed here breaks a limit, so this is a numerical failure.
      proven = false;
      return;
    }
    int most = (int) (relaxed.getValue() + 1e-4);
    int fractional = NONE;
    for (int link = 0; link < links.length; link++) {
      double open = relaxed.doubleValue(link);
      if (open > WHOLE
          && open < 1 - WHOLE
          && (fractional == NONE || open > relaxed.doubleValue(fractional))) {
        fractional = link;
      }
    }
    round(relaxed);
    proven &= most <= served || fractional != NONE;
    for (int open = 1; open >= 0 && most > served && fractional != NONE; open--) {
      fixed[fractional] = open;
      branch();
      fixed[fractional] = NONE;
    }
  }

  /** Opens the links that the relaxation opens furthest, while they fit. */
  private void round(Optimisation.Result relaxed) {
    LinkSet open = new LinkSet(part);
    IntStream.range(0, links.length)
        .filter(link -> relaxed.doubleValue(link) > WHOLE)
        .boxed()
        .sorted(Comparator.comparingDouble(link -> -relaxed.doubleValue(link)))
        .forEachOrdered(link -> open.openIfItFits(links[link]));
    int count = 0;
    for (Map.Entry<List<Integer>, Integer> need : needs.entrySet()) {
      count +=
          need.getKey().stream().anyMatch(link -> open.isOpen(links[link])) ? need.getValue() : 0;
    }
    if (count > served) {
      served = count;
      better = Arrays.stream(links).filter(open::isOpen).toArray();
    }
  }

  private ExpressionsBasedModel model() {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    for (int open : fixed) {
      model.addVariable().lower(open == 1 ? 1 : 0).upper(open == 0 ? 0 : 1);
    }
    needs.forEach(
        (usable, requests) -> {
          Expression covered = model.addExpression().upper(0);
          covered.set(model.addVariable().lower(0).upper(1).weight(requests), 1);
          usable.forEach(link -> covered.set(model.getVariable(link), -1));
        });
    linksAt.forEach(
        (satellite, sharing) -> {
          Expression used = model.addExpression().upper(part.terminals[satellite]);
          sharing.forEach(link -> used.set(model.getVariable(link), 1));
        });
    return model;
  }
}
