package org.sagin.network;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/**
 * A direction in the Earth-fixed frame. Great circles worked in these need no special case at the
 * poles or the antimeridian. FastMath gives the same bits on every machine, which Math does not.
 */
record Direction(double x, double y, double z) {

  Direction cross(Direction other) {
    return new Direction(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  double length() {
    return Math.sqrt(x * x + y * y + z * z);
  }

  Direction unit() {
    double length = length();
    return new Direction(x / length, y / length, z / length);
  }

  double angleTo(Direction other) {
    return FastMath.atan2(cross(other).length(), x * other.x + y * other.y + z * other.z);
  }

  /** This direction turned by an angle towards {@code ahead}, which is at right angles to it. */
  Direction turn(Direction ahead, double angle) {
    SinCos by = FastMath.sinCos(angle);
    return new Direction(
        x * by.cos() + ahead.x * by.sin(),
        y * by.cos() + ahead.y * by.sin(),
        z * by.cos() + ahead.z * by.sin());
  }
}
