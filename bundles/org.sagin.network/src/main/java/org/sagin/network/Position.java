package org.sagin.network;

import java.io.Serializable;
import org.hipparchus.util.FastMath;

/** A point in the Earth-fixed frame, in metres from the Earth's centre. */
public record Position(double x, double y, double z) implements Serializable {
  /** Bowring's iteration is exact to rounding after this many steps, out to the Moon. */
  private static final int BOWRING_STEPS = 3;

  /** The straight distance in metres. */
  public double distanceTo(Position other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }

  /** The distance in metres from the Earth's centre. */
  public double radius() {
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** The same point over the WGS 84 ellipsoid. */
  public Geodetic geodetic() {
    double e2 = Earth.ECCENTRICITY_SQUARED;
    double fromAxis = Math.sqrt(x * x + y * y);
    double north = z;
    double out = fromAxis * (1 - e2);
    for (int step = 0; step < BOWRING_STEPS; step++) {
      double reducedNorth = north * (1 - Earth.FLATTENING);
      double length = Math.sqrt(reducedNorth * reducedNorth + out * out);
      double sin = reducedNorth / length;
      double cos = out / length;
      north = z + e2 / (1 - e2) * Earth.POLAR_RADIUS * sin * sin * sin;
      out = fromAxis - e2 * Earth.RADIUS * cos * cos * cos;
    }
    double length = Math.sqrt(north * north + out * out);
    double sin = north / length;
    double altitude =
        fromAxis * out / length + z * sin - Earth.RADIUS * Math.sqrt(1 - e2 * sin * sin);
    return new Geodetic(FastMath.atan2(north, out), FastMath.atan2(y, x), altitude);
  }
}
