package org.sagin.generator.study;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.sagin.network.Outcome;
import org.sagin.network.SlotResult;
import org.sagin.solver.Plan;

/**
 * All that a study keeps of some slots: sums, with times in seconds.
 *
 * @param standIns the slots that {@code optimal} planned because {@code exhaustive} refused
 * @param bound NaN if a slot has none
 * @param penaltyTrace the objective after each round of Algorithm 1. A slot that has ended keeps
 *     its last value, and one that never began has its plan's.
 * @param alternatingTrace the same for Algorithm 2
 */
record Totals(
    int slots,
    int standIns,
    long requests,
    long served,
    long late,
    double objective,
    double bound,
    double gather,
    double delay,
    double solve,
    List<Double> penaltyTrace,
    List<Double> alternatingTrace)
    implements Serializable {

  static final Totals NONE = new Totals(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, List.of(0.0), List.of(0.0));

  static Totals of(SlotResult result, boolean standIn) {
    long served = 0;
    long late = 0;
    double gather = 0;
    double delay = 0;
    for (Outcome outcome : result.outcomes()) {
      if (outcome instanceof Outcome.Served delivery) {
        served++;
        late += delivery.late() ? 1 : 0;
        gather += delivery.gather();
        delay += delivery.delay();
      }
    }
    Plan plan = result.plan();
    Double bound = plan.lowerBound();
    return new Totals(
        1,
        standIn ? 1 : 0,
        result.outcomes().size(),
        served,
        late,
        plan.value(),
        bound == null ? Double.NaN : bound,
        gather,
        delay,
        plan.solveSeconds(),
        trace(plan, 1),
        trace(plan, 2));
  }

  Totals plus(Totals more) {
    return new Totals(
        slots + more.slots,
        standIns + more.standIns,
        requests + more.requests,
        served + more.served,
        late + more.late,
        objective + more.objective,
        bound + more.bound,
        gather + more.gather,
        delay + more.delay,
        solve + more.solve,
        sum(penaltyTrace, more.penaltyTrace),
        sum(alternatingTrace, more.alternatingTrace));
  }

  double shareServed() {
    return (double) served / requests;
  }

  /** A sum as a mean over the served requests; NaN if there is none. */
  double each(double sum) {
    return served == 0 ? Double.NaN : sum / served;
  }

  /** A trace's value in a round, which may be past its end. */
  static double at(List<Double> trace, int round) {
    return trace.get(Math.min(round, trace.size() - 1));
  }

  private static List<Double> trace(Plan plan, int algorithm) {
    List<Double> values =
        plan.trace().stream()
            .filter(iteration -> iteration.algorithm() == algorithm)
            .map(Plan.Iteration::value)
            .toList();
    return values.isEmpty() ? List.of(plan.value()) : values;
  }

  private static List<Double> sum(List<Double> a, List<Double> b) {
    return IntStream.range(0, Math.max(a.size(), b.size()))
        .mapToObj(round -> at(a, round) + at(b, round))
        .toList();
  }
}
