package org.sagin.network;

import java.io.Serializable;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.sagin.solver.SlotProblem;

/**
 * One kind of link in free space: SNR = P·G_T·G_R·(λ/4πd)² / (L·n₀·W), and C = W·log₂(1 + SNR). A
 * link exists where its SNR reaches the threshold and its geometry holds. Gains, loss and threshold
 * are linear ratios.
 *
 * @param noise n₀ in W/Hz
 * @param elevation the least, taken at the lower end; not used for laser links
 * @param clearance how far a laser link must stay above the equatorial radius
 * @param range the longest link allowed; may be infinite
 * @param fading for packet errors only; null where the link does not fade
 * @param codeword the bits over which packet errors are counted
 */
public record LinkBudget(
    LinkKind kind,
    double frequency,
    double bandwidth,
    double power,
    double transmitGain,
    double receiveGain,
    double loss,
    double noise,
    double threshold,
    double elevation,
    double clearance,
    double range,
    @Nullable Fading fading,
    int codeword)
    implements Serializable {

  /** −174 dBm/Hz in W/Hz. */
  public static final double DEFAULT_NOISE = Decibels.toRatio(-174 - 30);

  private static final double DISH_EFFICIENCY = 0.6;
  private static final double LN_2 = StrictMath.log(2);

  /** A line of a budget. The lines before the SNR add up to it. */
  public record Term(String name, double value, String unit) implements Serializable {}

  /** The paper's radios, with our noise, thresholds, geometry and fading. */
  public static LinkBudget defaults(LinkKind kind) {
    return switch (kind) {
      case ISL -> preset(kind, 193e12, 50e6, 5, 90, 90, 5.2, 7, 0, null);
      case FEEDER -> preset(kind, 30e9, 100e6, 10, 52, 40, 5.2, 16, 10, "rician");
      case ACCESS -> preset(kind, 15e9, 100e6, 5, 40, 30, 5.2, 7, 10, "loo");
      case DIRECT -> preset(kind, 18e9, 100e6, 10, 52, 30, 2.5, 7, 0, null);
    };
  }

  /** The linear gain of a dish: η(πD/λ)², with η = 0.6. */
  public static double dishGain(double diameter, double frequency) {
    double wavelengths = Math.PI * diameter * frequency / SlotProblem.LIGHT_SPEED;
    return DISH_EFFICIENCY * wavelengths * wavelengths;
  }

  /** The linear SNR over the full band, at a distance in metres. */
  public double snr(double distance) {
    return power * transmitGain * receiveGain * pathGain(distance) / (loss * noise * bandwidth);
  }

  /** The capacity in bit/s over the full band. */
  public double capacity(double distance) {
    return bandwidth * FastMath.log(1 + snr(distance)) / LN_2;
  }

  /** The longest link that the threshold and the range allow, geometry aside. */
  public double reach() {
    return Math.min(range, Math.sqrt(snr(1) / threshold));
  }

  /**
   * The longest link that the geometry allows between two altitudes, on a sphere of the equatorial
   * radius. The worst range is the less of this and {@link #reach}. The best range of a radio link
   * is straight up, the difference of the altitudes.
   */
  public double horizon(double lowerAltitude, double upperAltitude) {
    double lower = Earth.RADIUS + lowerAltitude;
    double upper = Earth.RADIUS + upperAltitude;
    if (kind == LinkKind.ISL) {
      double grazed = Earth.RADIUS + clearance;
      return Math.min(lower, upper) < grazed ? 0 : leg(lower, grazed) + leg(upper, grazed);
    }
    double across = lower * FastMath.cos(elevation);
    return Math.max(0, leg(upper, across) - lower * FastMath.sin(elevation));
  }

  /** The budget in decibels at a distance, line by line, ending with the SNR and its margin. */
  public List<Term> terms(double distance) {
    return List.of(
        new Term("Transmit power", Decibels.of(power), "dBW"),
        new Term("Transmit gain", Decibels.of(transmitGain), "dBi"),
        new Term("Free-space loss", Decibels.of(pathGain(distance)), "dB"),
        new Term("Other losses", Decibels.of(1 / loss), "dB"),
        new Term("Receive gain", Decibels.of(receiveGain), "dBi"),
        new Term("Minus noise power", -Decibels.of(noise * bandwidth), "dBW"),
        new Term("SNR", Decibels.of(snr(distance)), "dB"),
        new Term("Margin over threshold", Decibels.of(snr(distance) / threshold), "dB"));
  }

  /** Within a wavelength or so the formula would give out more than was sent. */
  private double pathGain(double distance) {
    double amplitude = SlotProblem.LIGHT_SPEED / (4 * Math.PI * distance * frequency);
    return Math.min(1, amplitude * amplitude);
  }

  private static double leg(double hypotenuse, double otherLeg) {
    return Math.sqrt(Math.max(0, hypotenuse * hypotenuse - otherLeg * otherLeg));
  }

  private static LinkBudget preset(
      LinkKind kind,
      double frequency,
      double bandwidth,
      double watts,
      double transmitDbi,
      double receiveDbi,
      double lossDb,
      double thresholdDb,
      double elevationDegrees,
      @Nullable String fadingModel) {
    return new LinkBudget(
        kind,
        frequency,
        bandwidth,
        watts,
        Decibels.toRatio(transmitDbi),
        Decibels.toRatio(receiveDbi),
        Decibels.toRatio(lossDb),
        DEFAULT_NOISE,
        Decibels.toRatio(thresholdDb),
        Math.toRadians(elevationDegrees),
        kind == LinkKind.ISL ? 80_000 : 0,
        Double.POSITIVE_INFINITY,
        fadingModel == null ? null : Fading.preset(fadingModel, "light").orElseThrow(),
        PacketErrors.DEFAULT_BITS);
  }
}
