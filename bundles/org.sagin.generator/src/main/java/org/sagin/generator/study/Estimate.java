package org.sagin.generator.study;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * A mean over seeds.
 *
 * @param margin half of its 95 % confidence interval, by Student's t; NaN for a single seed
 */
record Estimate(double mean, double margin) {

  /** Seeds that have no value, since they served nothing, are left out. */
  static Estimate of(double... values) {
    double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
    int n = known.length;
    double mean = Arrays.stream(known).sum() / n;
    if (n < 2) {
      return new Estimate(mean, Double.NaN);
    }
    double squares = Arrays.stream(known).map(value -> (value - mean) * (value - mean)).sum();
    double t = new TDistribution(n - 1).inverseCumulativeProbability(0.975);
    return new Estimate(mean, t * Math.sqrt(squares / (n - 1) / n));
  }
}
