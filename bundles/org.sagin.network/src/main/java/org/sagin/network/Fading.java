package org.sagin.network;

import java.io.Serializable;
import java.util.Optional;
import org.sagin.solver.InputException;

/** How a radio link's amplitude varies. The presets are those of Abdi et al. (2003). */
public sealed interface Fading extends Serializable {
  /** Half the mean power of the scatter. */
  double b0();

  /**
   * The preset for a model ({@code rician}, {@code loo}) and {@code light}, {@code average} or
   * {@code heavy} shadowing.
   */
  static Optional<Fading> preset(String model, String shadowing) {
    return Optional.ofNullable(
        switch (model + " " + shadowing) {
          case "rician light" -> new ShadowedRician(0.158, 19.4, 1.29);
          case "rician average" -> new ShadowedRician(0.126, 10.1, 0.835);
          case "rician heavy" -> new ShadowedRician(0.063, 0.739, 8.97e-4);
          case "loo light" -> new Loo(0.115, 0.115, 0.158);
          case "loo average" -> new Loo(-0.115, 0.161, 0.126);
          case "loo heavy" -> new Loo(-3.914, 0.806, 0.063);
          default -> null;
        });
  }

  /**
   * Scatter around a line of sight whose amplitude is Nakagami distributed.
   *
   * @param b0 half the mean power of the scatter
   * @param m Nakagami's shape: the larger, the steadier the line of sight
   * @param omega the mean power of the line of sight
   */
  record ShadowedRician(double b0, double m, double omega) implements Fading {
    public ShadowedRician {
      if (!(b0 > 0 && m > 0 && omega >= 0 && Double.isFinite(b0 + m + omega))) {
        throw new InputException(
            "rician "
                + b0
                + ", "
                + m
                + ", "
                + omega
                + " is no fading: b0 and m must be above 0, and Ω at least 0");
      }
    }
  }

  /**
   * Scatter around a line of sight whose amplitude is lognormal.
   *
   * @param mu the mean of the amplitude's natural logarithm
   * @param sigma its standard deviation, √d₀
   * @param b0 half the mean power of the scatter
   */
  record Loo(double mu, double sigma, double b0) implements Fading {
    public Loo {
      if (!(sigma >= 0 && b0 > 0 && Double.isFinite(mu + sigma + b0))) {
        throw new InputException(
            "loo "
                + mu
                + ", "
                + sigma
                + ", "
                + b0
                + " is no fading: √d0 must be at least 0, and b0 above 0");
      }
    }
  }
}
