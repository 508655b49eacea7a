package org.sagin.solver.internal.paper;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.sagin.solver.internal.Candidates;
import org.sagin.solver.internal.Slot;
import org.sagin.solver.internal.TerminalBudget;

/**
 * The slot problem at fixed shares, with each link y relaxed to [0, 1] and given a linear cost.
 *
 * <p>With each hop shared at its best, the objective in the files' parts ρ is Σ ρ·δ over the paths
 * plus Σ (Σ √B·ρ)²/capacity over the hops, where a link has the capacity y·C. The parts of a file
 * sum to 1, no part exceeds its link's y, and the terminal limits hold.
 *
 * <p>Written as ρ = y·u with u in [0, 1], it is quadratic in each y and each u, also at y = 0. So
 * coordinate descent takes exact steps, and the method of multipliers keeps the sums. A sweep is
 * linear in the paths, and each solution starts from the last, as Algorithm 1 needs.
 */
final class Relaxation {
  /** In y and ρ. Both are only rounded or penalised afterwards, so this need not be fine. */
  private static final double TOLERANCE = 1e-3;

  private static final int MOST_SWEEPS = 400;

  /** Closed links are looked at, and the prices rescaled, once in this many sweeps. */
  private static final int PERIOD = 8;

  /** Leaving a file out costs this many times the dearest path, so it is the last resort. */
  private static final double UNSERVED_FACTOR = 4;

  private final RelaxedPaths paths;
  private final double[] feederBitTime;
  private final double[] feederLoad;
  private final double[] level;
  private final double[] use;

  /** By request: the excess is the part of its file that no path carries. */
  private final Prices files;

  private final Prices terminals;
  private final int[] routedRequests;
  private final int[] scarceSatellites;
  private final double unservedCost;

  /** Of the link in hand, by direction: Σ √B·u over its paths. */
  private final double[] linkLoad = new double[2];

  /** Every feeder that a path goes up must have a share. */
  Relaxation(RelaxedPaths paths, double[] shares) {
    this.paths = paths;
    Slot slot = paths.slot;
    feederBitTime = paths.feederBitTimes(shares);
    feederLoad = new double[feederBitTime.length];
    level = new double[paths.links()];
    use = new double[paths.paths()];
    files = new Prices(slot.requests());
    terminals = new Prices(slot.problem().satellites().size());
    unservedCost = UNSERVED_FACTOR * guessFilePrices();
    guessTerminalPrices();
    routedRequests = IntStream.range(0, slot.requests()).filter(r -> files.scale[r] > 0).toArray();
    scarceSatellites =
        IntStream.range(0, terminals.scale.length).filter(s -> terminals.scale[s] > 0).toArray();
  }

  /** Prices each file at its cheapest path under an even load, and gives the dearest path. */
  private double guessFilePrices() {
    double[] even = new double[feederLoad.length];
    for (int path = 0; path < use.length; path++) {
      int request = paths.request[path];
      even[paths.feeder[path]] +=
          paths.weight[path] / (paths.slot.endPath(request) - paths.slot.firstPath(request));
    }
    double dearest = 0;
    for (int link = 0; link <= paths.links(); link++) {
      boolean linked = link < paths.links();
      int end = linked ? paths.first[link + 1] : use.length;
      double load = Arrays.stream(paths.weight, paths.first[link], end).sum();
      for (int path = paths.first[link]; path < end; path++) {
        int request = paths.request[path];
        double weight = paths.weight[path];
        double across = linked ? paths.bitTime[link] : 0;
        double up = feederBitTime[paths.feeder[path]];
        double base = paths.delay[path] + 2 * weight * up * even[paths.feeder[path]];
        double alone = base + weight * weight * across;
        files.scale[request] =
            files.scale[request] == 0 ? alone : Math.min(files.scale[request], alone);
        files.multiplier[request] = files.scale[request];
        files.excess[request] = 1;
        dearest = Math.max(dearest, base + 2 * weight * (up * weight + across * load));
      }
    }
    return dearest;
  }

  private void guessTerminalPrices() {
    int[] degrees = Candidates.degrees(paths.slot, paths.isl);
    for (int end = 0; end < paths.ends.length; end++) {
      int satellite = paths.ends[end];
      terminals.excess[satellite] = -paths.slot.terminals(satellite);
      if (degrees[satellite] > paths.slot.terminals(satellite)) {
        double scale = files.scale[paths.request[paths.first[end / 2]]];
        double known = terminals.scale[satellite];
        terminals.scale[satellite] = known == 0 ? scale : Math.min(known, scale);
      }
    }
  }

  /** Minimises the objective plus Σ cost·y, with the costs by candidate link in milliseconds. */
  void minimise(double[] cost) {
    for (int period = 0; period < MOST_SWEEPS / PERIOD; period++) {
      files.rescale();
      terminals.rescale();
      if (sweep(cost, true) < TOLERANCE) {
        return;
      }
      for (int sweep = 1; sweep < PERIOD; sweep++) {
        sweep(cost, false);
      }
    }
  }

  /** Gives the largest move or violation. */
  private double sweep(double[] cost, boolean closedToo) {
    double moved = 0;
    for (int link = 0; link < level.length; link++) {
      if (closedToo || level[link] > 0) {
        moved = Math.max(moved, stepUses(link));
        moved = Math.max(moved, stepLevel(link, cost[link]));
      }
    }
    linkLoad[0] = 0;
    linkLoad[1] = 0;
    for (int path = paths.first[level.length]; path < use.length; path++) {
      moved = Math.max(moved, stepUse(path, 1, 0));
    }
    moved = Math.max(moved, files.update(routedRequests, unservedCost));
    return Math.max(moved, terminals.update(scarceSatellites, Double.POSITIVE_INFINITY));
  }

  private double stepUses(int link) {
    sumLoads(link);
    double moved = 0;
    for (int path = paths.first[link]; path < paths.first[link + 1]; path++) {
      moved = Math.max(moved, stepUse(path, level[link], paths.bitTime[link]));
    }
    return moved;
  }

  private void sumLoads(int link) {
    linkLoad[0] = 0;
    linkLoad[1] = 0;
    for (int path = paths.first[link]; path < paths.first[link + 1]; path++) {
      linkLoad[paths.direction[path]] += paths.weight[path] * use[path];
    }
  }

  /** The slope and curvature are both divided by y, so the step is defined at y = 0 too. */
  private double stepUse(int path, double y, double bitTime) {
    double weight = paths.weight[path];
    int direction = paths.direction[path];
    double slope = marginal(path) + 2 * bitTime * weight * linkLoad[direction];
    double curvature =
        y * files.stiffness[paths.request[path]]
            + 2 * weight * weight * (bitTime + y * feederBitTime[paths.feeder[path]]);
    double step = unit(use[path] - slope / curvature) - use[path];
    use[path] += step;
    linkLoad[direction] += weight * step;
    carry(path, y * step);
    return Math.abs(y * step);
  }

  /**
   * The slope in y is the greatest of four lines, one for each way in which the two ends' terminals
   * may be scarce, so its root is the least of theirs.
   */
  private double stepLevel(int link, double cost) {
    double slope =
        cost + paths.bitTime[link] * (linkLoad[0] * linkLoad[0] + linkLoad[1] * linkLoad[1]);
    double curvature = Double.MIN_NORMAL;
    for (int path = paths.first[link]; path < paths.first[link + 1]; path++) {
      double up = feederBitTime[paths.feeder[path]] * linkLoad[paths.direction[path]];
      slope += use[path] * marginal(path);
      curvature +=
          use[path]
              * (use[path] * files.stiffness[paths.request[path]] + 2 * up * paths.weight[path]);
    }
    if (level[link] == 0 && slope >= 0) {
      return 0;
    }
    int a = paths.ends[2 * link];
    int b = paths.ends[2 * link + 1];
    double slopeA = slope + terminals.quote(a);
    double curvatureA = curvature + terminals.stiffness[a];
    double back = Math.max(slope / curvature, slopeA / curvatureA);
    back = Math.max(back, (slope + terminals.quote(b)) / (curvature + terminals.stiffness[b]));
    back = Math.max(back, (slopeA + terminals.quote(b)) / (curvatureA + terminals.stiffness[b]));
    double next = unit(level[link] - back);
    double step = next - level[link];
    level[link] = next;
    terminals.excess[a] += step;
    terminals.excess[b] += step;
    for (int path = paths.first[link]; path < paths.first[link + 1]; path++) {
      carry(path, use[path] * step);
    }
    return Math.abs(step);
  }

  /** What a further part of the file costs on this path, its link aside, less what it is worth. */
  private double marginal(int path) {
    int feeder = paths.feeder[path];
    return paths.delay[path]
        + 2 * feederBitTime[feeder] * feederLoad[feeder] * paths.weight[path]
        - Math.min(unservedCost, files.quote(paths.request[path]));
  }

  private void carry(int path, double part) {
    files.excess[paths.request[path]] -= part;
    feederLoad[paths.feeder[path]] += paths.weight[path] * part;
  }

  private static double unit(double value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }

  /** The y of a candidate link. */
  double level(int link) {
    return level[link];
  }

  /** The relaxed objective in seconds, without the links' costs. */
  double value() {
    double value = 0;
    for (int link = 0; link < level.length; link++) {
      sumLoads(link);
      double full = paths.bitTime[link] * (linkLoad[0] * linkLoad[0] + linkLoad[1] * linkLoad[1]);
      for (int path = paths.first[link]; path < paths.first[link + 1]; path++) {
        full += use[path] * paths.delay[path];
      }
      value += level[link] * full;
    }
    for (int path = paths.first[level.length]; path < use.length; path++) {
      value += use[path] * paths.delay[path];
    }
    for (int feeder = 0; feeder < feederLoad.length; feeder++) {
      value += feederBitTime[feeder] * feederLoad[feeder] * feederLoad[feeder];
    }
    return value * RelaxedPaths.MILLISECOND;
  }

  /** Opens the links with y ≥ ½, largest first, while terminals last. */
  BitSet round() {
    TerminalBudget budget = new TerminalBudget(paths.slot);
    IntStream.range(0, level.length)
        // An exact tie at ½ is only found to within the tolerance.
        .filter(link -> level[link] >= 0.5 - 10 * TOLERANCE)
        .boxed()
        .sorted(Comparator.comparingDouble(link -> -level[link]))
        .forEachOrdered(link -> budget.offer(paths.isl[link]));
    return budget.open();
  }
}
