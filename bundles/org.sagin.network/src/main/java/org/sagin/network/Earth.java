package org.sagin.network;

/** The Earth's size and gravity, by WGS 84. */
public final class Earth {
  /** The equatorial radius in metres. Orbit altitudes and laser clearance count from it. */
  public static final double RADIUS = 6_378_137.0;

  /** The radius in metres of the sphere on which great circles are taken. */
  public static final double MEAN_RADIUS = 6_371_008.8;

  /** The gravitational parameter in m³/s². */
  public static final double MU = 3.986004418e14;

  static final double FLATTENING = 1 / 298.257223563;
  static final double POLAR_RADIUS = RADIUS * (1 - FLATTENING);
  static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

  private Earth() {}
}
