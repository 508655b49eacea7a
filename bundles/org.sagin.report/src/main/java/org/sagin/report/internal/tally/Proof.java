package org.sagin.report.internal.tally;

import org.sagin.solver.Plan;

/** The plans' values and proven bounds, summed over slots. What is not proven is NaN. */
public final class Proof {
  private double value;
  private double lowerBound;
  private double worstGap;
  private double solveSeconds;
  private long countsInDoubt;

  void add(Plan plan) {
    Double bound = plan.lowerBound();
    Double gap = plan.gap();
    value += plan.value();
    lowerBound += bound == null ? Double.NaN : bound;
    worstGap = Math.max(worstGap, gap == null ? Double.NaN : gap);
    solveSeconds += plan.solveSeconds();
    countsInDoubt += bound != null && !plan.servesMost() ? 1 : 0;
  }

  public double value() {
    return value;
  }

  public double lowerBound() {
    return lowerBound;
  }

  /** Of the sums. */
  public double gap() {
    return value == 0 ? worstGap : Math.max(0, (value - lowerBound) / value);
  }

  /** Of any one slot. */
  public double worstGap() {
    return worstGap;
  }

  /** The slots whose plan has a bound, but no proof that it serves as many as can be served. */
  public long countsInDoubt() {
    return countsInDoubt;
  }

  public double solveSeconds() {
    return solveSeconds;
  }
}
