package org.sagin.solver.internal.paper;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sagin.solver.Objective;
import org.sagin.solver.internal.Allocation;
import org.sagin.solver.internal.Score;
import org.sagin.solver.internal.Shares;
import org.sagin.solver.internal.Slot;

/**
 * One step of successive convex approximation: the least sum of the requests' latest paths, over
 * the splits ρ and the shares ω, with each feeder hop's time replaced by its {@link ScaBound} and
 * each path keeping its fraction of every hop.
 *
 * <p>At given shares a path's time is a quadratic in its ρ, so a request's best split is where all
 * are equal. What is left is smooth in the shares, and takes a few diagonal Newton steps.
 */
final class ScaSubproblem {
  private static final int MOST_STEPS = 4;
  private static final int MOST_HALVINGS = 8;
  private static final int MOST_ROOT_STEPS = 50;

  /** Newton stops once a step gains less than this part of what all steps have gained. */
  private static final double LEAST_GAIN = 0.05;

  private final Slot slot;
  private final double[] start;
  private final int[] feeders;
  private final ScaBound[] bounds;

  /** The paths that carry a part of a file. The arrays below are by position in this one. */
  private final int[] paths;

  private final double[] part0;
  private final double[] delay;

  /** The whole file's time on the path's fraction of its link. */
  private final double[] across;

  /** The factor on ρ·g(ω): the file's size over the path's fraction of the station's band. */
  private final double[] up;

  /** At the shares in hand, a path takes ½·up·ρ² + linear·ρ + constant. */
  private final double[] linear;

  private final double[] constant;
  private final double[] part;
  private final double[] rise;
  private final double[] gradient;
  private final double[] hessian;

  /** Expands around an allocation, with each file split as the objective splits it. */
  ScaSubproblem(Slot slot, Objective objective, Allocation allocation, double[] parts) {
    this.slot = slot;
    start = allocation.share;
    paths = IntStream.range(0, slot.paths()).filter(path -> parts[path] > 0).toArray();
    feeders = Shares.feedersOf(slot, path -> parts[path] > 0).stream().toArray();
    bounds = new ScaBound[start.length];
    for (int feeder : feeders) {
      bounds[feeder] = new ScaBound(slot.feeder(feeder).snr(), start[feeder]);
    }
    part0 = new double[paths.length];
    delay = new double[paths.length];
    across = new double[paths.length];
    up = new double[paths.length];
    for (int i = 0; i < paths.length; i++) {
      int path = paths[i];
      int feeder = slot.pathFeeder(path);
      double bits = slot.bits(slot.pathRequest(path));
      part0[i] = parts[path];
      delay[i] = Score.delay(slot, objective, path);
      across[i] = slot.pathIsl(path) == Slot.NONE ? 0 : bits / allocation.islRate[path];
      up[i] =
          feeder == Slot.NONE ? 0 : bits / allocation.feederRate[path] / bounds[feeder].linear(0);
    }
    linear = new double[paths.length];
    constant = new double[paths.length];
    part = new double[paths.length];
    rise = new double[paths.length];
    gradient = new double[start.length];
    hessian = new double[start.length];
  }

  /** Shares at which {@link #value} is no higher than at the start. */
  double[] solve() {
    double[] shares = start;
    double first = value(shares);
    double best = first;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] direction = newtonDirection(shares);
      double[] next = shares;
      double value = Double.POSITIVE_INFINITY;
      for (int halvings = 0; halvings <= MOST_HALVINGS && !(value < best); halvings++) {
        next = moved(shares, direction, Math.scalb(1.0, -halvings));
        value = value(next);
      }
      if (!(value < best)) {
        break;
      }
      shares = next;
      if (best - value < LEAST_GAIN * (first - value)) {
        break;
      }
      best = value;
    }
    return shares;
  }

  /** Keeps each station's sum at 1, which also hands out the shares of feeders without a user. */
  private double[] newtonDirection(double[] shares) {
    int stations = slot.problem().stations().size();
    double[] surplus = new double[stations];
    double[] give = new double[stations];
    for (int feeder : feeders) {
      surplus[slot.feeder(feeder).station()] += shares[feeder] - gradient[feeder] / hessian[feeder];
      give[slot.feeder(feeder).station()] += 1 / hessian[feeder];
    }
    double[] direction = new double[shares.length];
    for (int feeder : feeders) {
      int station = slot.feeder(feeder).station();
      double change =
          -(gradient[feeder] + (surplus[station] - 1) / give[station]) / hessian[feeder];
      direction[feeder] = Double.isFinite(change) ? change : 0;
    }
    return direction;
  }

  private double[] moved(double[] shares, double[] direction, double length) {
    double[] next = new double[shares.length];
    for (int feeder : feeders) {
      next[feeder] = Math.max(shares[feeder] + length * direction[feeder], shares[feeder] / 4);
    }
    return Shares.normalise(slot, next);
  }

  /** The least sum of bounded times at these shares. Leaves its derivatives in the fields. */
  double value(double[] shares) {
    for (int feeder : feeders) {
      bounds[feeder].moveTo(shares[feeder]);
    }
    Arrays.fill(gradient, 0);
    Arrays.fill(hessian, 0);
    double value = 0;
    int end = 0;
    for (int first = 0; first < paths.length; first = end) {
      int request = slot.pathRequest(paths[first]);
      while (end < paths.length && slot.pathRequest(paths[end]) == request) {
        end++;
      }
      value += latest(first, end);
      addDerivatives(first, end);
    }
    return value;
  }

  /**
   * The least time in which one request's paths carry parts that sum to 1. Their sum is concave in
   * the time, so Newton's method from below rises to it.
   */
  private double latest(int first, int end) {
    double floor = 0;
    double lead = 1;
    double rate = 0;
    for (int i = first; i < end; i++) {
      linear[i] = across[i];
      constant[i] = delay[i];
      if (up[i] > 0) {
        ScaBound bound = bounds[slot.pathFeeder(paths[i])];
        linear[i] += up[i] * bound.linear(part0[i]);
        constant[i] += up[i] * bound.constant(part0[i]);
        floor = Math.max(floor, constant[i] - linear[i] * linear[i] / (2 * up[i]));
      }
      // The tangents at ρ₀ lie below the times, and give the start.
      double tangent = linear[i] + up[i] * part0[i];
      lead += (constant[i] - up[i] * part0[i] * part0[i] / 2) / tangent;
      rate += 1 / tangent;
    }
    double time = Math.max(lead / rate, floor * (1 + 1e-12));
    for (int step = 0; step < MOST_ROOT_STEPS; step++) {
      double missing = 1;
      rate = 0;
      for (int i = first; i < end; i++) {
        double room = time - constant[i];
        rise[i] = Math.sqrt(Math.max(linear[i] * linear[i] + 2 * up[i] * room, Double.MIN_NORMAL));
        part[i] = linear[i] > 0 ? 2 * room / (linear[i] + rise[i]) : (rise[i] - linear[i]) / up[i];
        missing -= part[i];
        rate += 1 / rise[i];
      }
      if (!(missing > 1e-11)) {
        break;
      }
      time += missing / rate;
    }
    return time;
  }

  /** A path weighs in its request's time by the inverse of its own time's slope in ρ. */
  private void addDerivatives(int first, int end) {
    double rate = 0;
    for (int i = first; i < end; i++) {
      rate += 1 / rise[i];
    }
    for (int i = first; i < end; i++) {
      if (up[i] > 0) {
        int feeder = slot.pathFeeder(paths[i]);
        double weight = 1 / (rise[i] * rate);
        double slope = up[i] * bounds[feeder].slope(part[i]);
        double drift = -(1 - weight) * slope / rise[i];
        gradient[feeder] += weight * slope;
        hessian[feeder] += weight * up[i] * bounds[feeder].curvature(part[i], drift);
      }
    }
  }
}
