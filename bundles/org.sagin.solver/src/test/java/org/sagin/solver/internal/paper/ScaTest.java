package org.sagin.solver.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.BitSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sagin.solver.KnownSlot;
import org.sagin.solver.Objective;
import org.sagin.solver.internal.Score;
import org.sagin.solver.internal.Shares;
import org.sagin.solver.internal.Slot;
import org.sagin.solver.internal.baseline.GreedyLinks;
import org.sagin.solver.internal.optimal.ConvexAllocation;

class ScaTest {
  private static double exact(double snr, double part, double share) {
    return part / (share * Math.log(1 + snr / share) / Math.log(2));
  }

  private static double bound(ScaBound bound, double part0, double part, double share) {
    bound.moveTo(share);
    return part * part / 2 + bound.linear(part0) * part + bound.constant(part0);
  }

  @Property(seed = "1")
  void theBoundTouchesAtItsPointAndLiesAboveElsewhere(
      @ForAll @DoubleRange(min = 0.5, max = 1e5) double snr,
      @ForAll @DoubleRange(min = 0.01, max = 1) @Scale(4) double part0,
      @ForAll @DoubleRange(min = 0.001, max = 1) @Scale(4) double share0,
      @ForAll @DoubleRange(min = 0, max = 1) @Scale(4) double part,
      @ForAll @DoubleRange(min = 0.001, max = 1) @Scale(4) double share) {
    ScaBound bound = new ScaBound(snr, share0);
    assertThat(bound(bound, part0, part0, share0))
        .isCloseTo(exact(snr, part0, share0), withinPercentage(1e-7));
    assertThat(bound(bound, part0, part, share))
        .isGreaterThanOrEqualTo(exact(snr, part, share) * (1 - 1e-9));
  }

  @Property(seed = "2", tries = 200)
  void theBoundHasTheSlopeOfTheFunctionAtItsPoint(
      @ForAll @DoubleRange(min = 0.5, max = 1e5) double snr,
      @ForAll @DoubleRange(min = 0.01, max = 1) double part,
      @ForAll @DoubleRange(min = 0.01, max = 1) double share) {
    double step = share * 1e-5;
    double slope = (exact(snr, part, share + step) - exact(snr, part, share - step)) / (2 * step);
    assertThat(new ScaBound(snr, share).slope(part)).isCloseTo(slope, withinPercentage(1e-3));
  }

  /** This holds for the subproblem's own answer, before a step picks the better of old and new. */
  @ParameterizedTest
  @CsvSource({
    "relay-10, TRANSMISSION",
    "relay-30, TOTAL",
    "mixed-40, TRANSMISSION",
    "mixed-40, TOTAL"
  })
  void stepsNeverRaiseTheObjectiveAndReachTheConvexOptimum(String name, Objective objective) {
    Slot slot = new Slot(KnownSlot.load(name));
    BitSet open = GreedyLinks.fastestFirst(slot, objective);
    Sca sca = new Sca(slot, objective, open, Shares.equal(slot, Shares.reachable(slot, open)));
    double atEqualShares = sca.score().value();
    for (int step = 0; step < 60; step++) {
      double before = sca.score().value();
      ScaSubproblem subproblem = sca.subproblem();
      double atStart = subproblem.value(sca.allocation().share);
      double[] shares = subproblem.solve();
      double bounded = subproblem.value(shares);
      assertThat(atStart).isCloseTo(before, withinPercentage(0.05));
      assertThat(bounded).isLessThanOrEqualTo(atStart);
      assertThat(Score.of(slot, objective, sca.withSameFractions(shares)).value())
          .isLessThanOrEqualTo(bounded * (1 + 1e-9));
      sca.step(0);
      assertThat(sca.score().value()).isLessThanOrEqualTo(before);
    }
    double optimum = Score.of(slot, objective, ConvexAllocation.of(slot, objective, open)).value();
    assertThat(sca.score().value())
        .isLessThan(atEqualShares)
        .isCloseTo(optimum, withinPercentage(0.5));
  }
}
