package org.sagin.solver.internal;

import org.sagin.solver.Objective;

/**
 * What an allocation achieves, without the cost of building its plan.
 *
 * @param served the requests that get a rate
 * @param value the objective in seconds, summed over them
 */
public record Score(int served, double value) {
  public static Score of(Slot slot, Objective objective, Allocation allocation) {
    int served = 0;
    double value = 0;
    for (double time : times(slot, objective, allocation)) {
      if (time < Double.POSITIVE_INFINITY) {
        served++;
        value += time;
      }
    }
    return new Score(served, value);
  }

  /** By request: its part of the objective, or infinity where it gets no rate. */
  public static double[] times(Slot slot, Objective objective, Allocation allocation) {
    double[] times = new double[slot.requests()];
    double[] rates = new double[slot.paths()];
    double[] delays = new double[slot.paths()];
    for (int request = 0; request < times.length; request++) {
      int count = 0;
      for (int path = slot.firstPath(request); path < slot.endPath(request); path++) {
        rates[count] = allocation.rate(path);
        if (rates[count] > 0) {
          delays[count++] = delay(slot, objective, path);
        }
      }
      times[request] = Split.time(slot.bits(request), rates, delays, count);
    }
    return times;
  }

  /** The path's propagation time, as far as the objective counts it. */
  public static double delay(Slot slot, Objective objective, int path) {
    return objective == Objective.TOTAL ? slot.propagation(path) : 0;
  }

  /** Whether this serves more, or as many in a time that is shorter by more than the margin. */
  public boolean beats(Score other, double margin) {
    return served > other.served || (served == other.served && value < other.value - margin);
  }
}
