package org.sagin.network;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.special.Beta;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;
import org.hipparchus.util.FastMath;

/**
 * The distribution of a fading channel's power gain h².
 *
 * <p>Both models are Rician around a random line of sight z, and a Rician power over 2b₀ is gamma
 * distributed with shape K + 1, where K is Poisson with mean z²/2b₀. So P(h² ≤ x) is the chance
 * that a Poisson count of mean x/2b₀ exceeds K. That is a sum of positive terms below 1, whereas
 * the densities' own Bessel and hypergeometric functions overflow at low SNR.
 */
final class ChannelPower {
  /** Past this x/2b₀ the scatter moves the gain by a thousandth, and is left out. */
  private static final double SCATTER_NEGLIGIBLE = 1e6;

  /** Sums over smooth bells take this many steps to a standard deviation, and go this many out. */
  private static final int STEPS = 3;

  private static final int DEVIATIONS = 12;

  /** Poisson and gamma tails are longer than a normal one where the mean is small. */
  private static final int LONG_TAIL = 40;

  private final Fading fading;
  private final double scatter;
  private final Map<Integer, Double> countsAtMost = new ConcurrentHashMap<>();

  ChannelPower(Fading fading) {
    this.fading = fading;
    scatter = 2 * fading.b0();
  }

  /** P(h² ≤ gain). */
  double atMost(double gain) {
    double mean = gain / scatter;
    if (mean > SCATTER_NEGLIGIBLE) {
      return lineOfSightAtMost(gain);
    }
    double deviation = Math.sqrt(mean);
    int stride = mean < 400 ? 1 : Integer.highestOneBit((int) (deviation / STEPS));
    int first = Math.max(1, (int) (mean - DEVIATIONS * deviation) / stride * stride);
    double logMean = FastMath.log(mean);
    double sum = 0;
    for (int count = first; count < mean + DEVIATIONS * deviation + LONG_TAIL; count += stride) {
      double poisson = FastMath.exp(count * logMean - mean - Gamma.logGamma(count + 1.0));
      sum += stride * poisson * countsAtMost.computeIfAbsent(count - 1, this::countAtMost);
    }
    return Math.min(1, sum);
  }

  /** P(z² ≤ power). */
  private double lineOfSightAtMost(double power) {
    if (fading instanceof Fading.Loo loo) {
      double excess = FastMath.log(power) / 2 - loo.mu();
      return excess == 0 ? 0.5 : Erf.erfc(-excess / (loo.sigma() * Math.sqrt(2))) / 2;
    }
    Fading.ShadowedRician rician = (Fading.ShadowedRician) fading;
    return 1 - gammaAbove(rician.m(), rician.m() * power / rician.omega());
  }

  /** P(K ≤ count). Under a Nakagami line of sight, K is negative binomial. */
  private double countAtMost(int count) {
    if (fading instanceof Fading.Loo loo) {
      return lognormalCountAtMost(loo, count + 1.0);
    }
    Fading.ShadowedRician rician = (Fading.ShadowedRician) fading;
    double quiet = rician.m() / (rician.m() + rician.omega() / scatter);
    return quiet == 1 ? 1 : Beta.regularizedBeta(quiet, rician.m(), count + 1.0);
  }

  /**
   * The chance that a gamma variable of this shape exceeds z²/2b₀. It is summed over the logarithm
   * of whichever of the two is narrower, so that the other is smooth between steps.
   */
  private double lognormalCountAtMost(Fading.Loo loo, double shape) {
    double width = 1 / Math.sqrt(shape);
    double sum = 0;
    if (2 * loo.sigma() < width) {
      for (int step = -DEVIATIONS * STEPS; step <= DEVIATIONS * STEPS; step++) {
        double normal = (double) step / STEPS;
        double power = FastMath.exp(2 * (loo.mu() + loo.sigma() * normal));
        sum += FastMath.exp(-normal * normal / 2) * gammaAbove(shape, power / scatter);
      }
      return sum / (STEPS * Math.sqrt(2 * Math.PI));
    }
    double logNorm = Gamma.logGamma(shape);
    for (int step = -LONG_TAIL * STEPS; step <= DEVIATIONS * STEPS; step++) {
      double log = FastMath.log(shape) + width * step / STEPS;
      double value = FastMath.exp(log);
      sum += FastMath.exp(shape * log - value - logNorm) * lineOfSightAtMost(value * scatter);
    }
    return sum * width / STEPS;
  }

  private static double gammaAbove(double shape, double value) {
    return value > 2 * shape + 1000 ? 0 : Gamma.regularizedGammaQ(shape, value);
  }
}
