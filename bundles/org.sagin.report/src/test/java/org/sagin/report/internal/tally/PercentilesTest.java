package org.sagin.report.internal.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class PercentilesTest {
  @Test
  void areExactByNearestRankForFewDelays() {
    Percentiles percentiles = new Percentiles();
    assertThat(percentiles.at(0.5)).isNaN();
    for (int delay = 100; delay > 0; delay--) {
      percentiles.add(delay);
    }
    assertThat(DoubleStream.of(0, 0.07, 0.5, 0.95, 0.951, 1).map(percentiles::at))
        .containsExactly(1.0, 7.0, 50.0, 95.0, 96.0, 100.0);
  }

  @Test
  void keepTheStatedAccuracyForMany() {
    Random random = new Random(2);
    double[] delays =
        DoubleStream.generate(() -> 0.02 * Math.exp(random.nextGaussian()))
            .limit(Percentiles.EXACT_UP_TO + 100_000)
            .toArray();
    Percentiles percentiles = new Percentiles();
    Arrays.stream(delays).forEach(percentiles::add);
    Arrays.sort(delays);
    for (int percent = 1; percent < 100; percent++) {
      assertThat(percentiles.at(percent / 100.0))
          .isCloseTo(delays[delays.length / 100 * percent - 1], withinPercentage(0.004));
    }
    assertThat(percentiles.at(1)).isEqualTo(delays[delays.length - 1]);
  }
}
