package org.sagin.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.random.RandomDataGenerator;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sagin.solver.InputException;

class PacketErrorsTest {

  /** The figures come from quadrature of the published densities, by another program. */
  @ParameterizedTest
  @CsvSource({
    "rician, light,   0.1226 0.1203 5.032e-3 4.990e-3 4.242e-4 4.238e-4, 17.56",
    "rician, average, 0.2534 0.2528 1.400e-2 1.391e-2 1.226e-3 1.225e-3, 21.31",
    "rician, heavy,   0.9792 0.9851 0.3405 0.3433 4.114e-2 4.118e-2, 36.21",
    "loo, light,      0.1224 0.1201 4.993e-3 4.951e-3 4.201e-4 4.197e-4, 17.53",
    "loo, average,    0.2541 0.2535 1.396e-2 1.388e-2 1.219e-3 1.218e-3, 21.29",
    "loo, heavy,      0.9789 0.9848 0.3394 0.3422 4.098e-2 4.102e-2, 36.20"
  })
  void presetsMeetTheTableToItsDigits(
      String model, String shadowing, String figures, double onePercent) {
    PacketErrors errors = new PacketErrors(Fading.preset(model, shadowing).orElseThrow());
    List<BigDecimal> expected = Stream.of(figures.split(" ", -1)).map(BigDecimal::new).toList();
    for (int column = 0; column < 3; column++) {
      double snr = Math.pow(10, column + 1);
      assertThat(fourDigits(errors.mean(snr))).isEqualByComparingTo(expected.get(2 * column));
      assertThat(fourDigits(errors.estimate(snr)))
          .isEqualByComparingTo(expected.get(2 * column + 1));
    }
    assertThat(Decibels.of(errors.snrAt(0.01))).isCloseTo(onePercent, within(0.005));
    assertThat(errors.cutOff()).isCloseTo(5.33615, within(5e-6));
  }

  @Test
  void oneBitOverRayleighHasTheTextbookErrorRate() {
    PacketErrors errors = new PacketErrors(new Fading.ShadowedRician(0.5, 3, 0), 1);
    for (double snr : new double[] {0.1, 1, 37, 1e6}) {
      assertThat(errors.mean(snr))
          .isCloseTo((1 - Math.sqrt(snr / (1 + snr))) / 2, withinPercentage(1e-4));
      assertThat(errors.estimate(snr)).isCloseTo(-Math.expm1(-0.25 / snr), withinPercentage(1e-4));
    }
  }

  static Stream<Fading> fadings() {
    return Stream.of(
        Fading.preset("rician", "light").orElseThrow(),
        Fading.preset("rician", "heavy").orElseThrow(),
        Fading.preset("loo", "average").orElseThrow(),
        Fading.preset("loo", "heavy").orElseThrow(),
        new Fading.ShadowedRician(0.2, 5, 0.6),
        new Fading.ShadowedRician(1e-4, 500, 1),
        new Fading.ShadowedRician(1e-9, 0.3, 2),
        new Fading.Loo(0, 0, 0.01),
        new Fading.Loo(-0.5, 2, 1e-3));
  }

  @ParameterizedTest
  @MethodSource("fadings")
  void agreesWithMonteCarlo(Fading fading) {
    PacketErrors errors = new PacketErrors(fading);
    RandomDataGenerator random = new RandomDataGenerator(7);
    int trials = 20_000;
    for (double snr : new double[] {5, 100}) {
      double lost = 0;
      double below = 0;
      for (int trial = 0; trial < trials; trial++) {
        double faded = snr * gain(fading, random);
        lost += 1 - Math.pow(1 - Erf.erfc(Math.sqrt(faded)) / 2, 1023);
        below += faded < 5.33615 ? 1 : 0;
      }
      double mean = errors.mean(snr);
      double fourDeviations = 4 * Math.sqrt(mean * (1 - mean) / trials) + 1e-9;
      assertThat(lost / trials).isCloseTo(mean, within(fourDeviations));
      assertThat(below / trials).isCloseTo(errors.estimate(snr), within(fourDeviations));
    }
  }

  @ParameterizedTest
  @MethodSource("fadings")
  void fallsSteadilyFromMinus10To60Decibels(Fading fading) {
    PacketErrors errors = new PacketErrors(fading);
    double before = 1;
    for (double decibels = -10; decibels <= 60; decibels += 0.7) {
      double snr = Decibels.toRatio(decibels);
      assertThat(errors.mean(snr)).isBetween(0.0, before + 1e-8);
      assertThat(errors.estimate(snr)).isBetween(0.0, 1.0);
      before = errors.mean(snr);
    }
    assertThat(errors.mean(0)).isCloseTo(1, within(1e-9));
    assertThat(errors.mean(Double.POSITIVE_INFINITY)).isBetween(0.0, 1e-15);
  }

  @Test
  void refusesParametersThatAreNoDistribution() {
    assertThatThrownBy(() -> new Fading.ShadowedRician(0, 1, 1)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> new Fading.Loo(Double.NaN, 1, 1)).isInstanceOf(InputException.class);
  }

  /** Draws the physical channel: a line of sight plus complex Gaussian scatter. */
  private static double gain(Fading fading, RandomDataGenerator random) {
    double sight =
        fading instanceof Fading.ShadowedRician rician
            ? Math.sqrt(random.nextGamma(rician.m(), rician.omega() / rician.m()))
            : Math.exp(
                ((Fading.Loo) fading).mu() + ((Fading.Loo) fading).sigma() * random.nextGaussian());
    double inPhase = sight + Math.sqrt(fading.b0()) * random.nextGaussian();
    double quadrature = Math.sqrt(fading.b0()) * random.nextGaussian();
    return inPhase * inPhase + quadrature * quadrature;
  }

  private static BigDecimal fourDigits(double value) {
    return new BigDecimal(value, new MathContext(4));
  }
}
