package org.sagin.generator.study;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sagin.generator.scenario.StudyDefinition.Point;

/**
 * One plan at one point of a study's grid, with a run for each seed.
 *
 * @param title how figures name the plan
 */
record Sample(String plan, String title, Point point, List<Seeded> runs) {

  record Seeded(long seed, Totals totals) {}

  Estimate estimate(ToDoubleFunction<Totals> measure) {
    return Estimate.of(runs.stream().map(Seeded::totals).mapToDouble(measure).toArray());
  }

  /** All seeds together. */
  Totals totals() {
    return runs.stream().map(Seeded::totals).reduce(Totals.NONE, Totals::plus);
  }
}
