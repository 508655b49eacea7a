package org.sagin.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkBudgetTest {
  /** By the handbook's form of the free-space loss: 92.448 dB + 20 log GHz + 20 log km. */
  @ParameterizedTest
  @CsvSource({
    "ISL, 193000, 50, 5, 180, 5.2, 7",
    "FEEDER, 30, 100, 10, 92, 5.2, 16",
    "ACCESS, 15, 100, 5, 70, 5.2, 7",
    "DIRECT, 18, 100, 10, 82, 2.5, 7"
  })
  void theDefaultsGiveTheHandbooksSnr(
      LinkKind kind,
      double ghz,
      double mhz,
      double watts,
      double gains,
      double loss,
      double least) {
    double expected =
        10 * Math.log10(watts * 1000)
            + gains
            - loss
            - (92.448 + 20 * Math.log10(ghz * 1500))
            - (-174 + 10 * Math.log10(mhz * 1e6));
    LinkBudget budget = LinkBudget.defaults(kind);
    assertThat(Decibels.of(budget.snr(1.5e6))).isCloseTo(expected, within(1e-3));
    assertThat(budget.capacity(1.5e6))
        .isCloseTo(
            mhz * 1e6 * Math.log(1 + Math.pow(10, expected / 10)) / Math.log(2),
            withinPercentage(0.01));
    assertThat(budget.reach())
        .isCloseTo(1.5e6 * Math.pow(10, (expected - least) / 20), withinPercentage(0.01));
    List<LinkBudget.Term> terms = budget.terms(1.5e6);
    assertThat(terms.subList(0, 6).stream().mapToDouble(LinkBudget.Term::value).sum())
        .isCloseTo(expected, within(1e-3));
  }

  @Test
  void aTwoMetreDishAt30GigahertzHas54Decibels() {
    assertThat(Decibels.of(LinkBudget.dishGain(2, 30e9))).isCloseTo(53.75, within(0.01));
  }

  @Test
  void theHorizonFollowsFromTheTriangleWithTheEarthsCentre() {
    assertThat(LinkBudget.defaults(LinkKind.ACCESS).horizon(0, 1e6)).isCloseTo(2763e3, within(1e3));
    assertThat(LinkBudget.defaults(LinkKind.ISL).horizon(1e6, 1e6)).isCloseTo(7136e3, within(1e3));
  }

  @Test
  void aLinkOfNoLengthHasAFiniteCapacity() {
    assertThat(LinkBudget.defaults(LinkKind.DIRECT).capacity(0)).isFinite();
  }
}
