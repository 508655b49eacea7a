package org.sagin.generator.study;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sagin.generator.scenario.StudyDefinition.Point;
import org.sagin.solver.Objective;

/**
 * One plan at one point of a study's grid, with a run for each seed.
 *
 * @param title how figures name the plan
 */
record Sample(String plan, String title, Objective objective, Point point, List<Seeded> runs) {

  record Seeded(long seed, Totals totals) {}

  Estimate estimate(ToDoubleFunction<Totals> measure) {
    return Estimate.of(runs.stream().map(Seeded::totals).mapToDouble(measure).toArray());
  }

  /** A bound on only some of the seeds would be no bound on the mean of all, so it is left out. */
  Estimate estimate(Measure measure) {
    return measure == Measure.BOUND && !hasBound() ? Estimate.of() : estimate(measure::of);
  }

  boolean hasBound() {
    return !Double.isNaN(totals().bound());
  }

  /**
   * By what part of the other's time this one is slower. The seeds are taken in pairs, which
   * cancels the luck of their requests and so tells plans apart whose own intervals overlap.
   */
  Estimate excessOver(Sample other, Measure measure) {
    return Estimate.of(
        IntStream.range(0, runs.size())
            .mapToDouble(
                i -> measure.of(runs.get(i).totals()) / measure.of(other.runs.get(i).totals()) - 1)
            .toArray());
  }

  /** All seeds together. */
  Totals totals() {
    return runs.stream().map(Seeded::totals).reduce(Totals.NONE, Totals::plus);
  }
}
