package org.sagin.network;

import java.io.Serializable;
import java.time.Instant;

/**
 * A satellite's SGP4 mean elements, as a TLE or an OMM gives them. Angles are in radians. SGP4 does
 * not use the mean motion's derivatives, so they are not kept.
 *
 * @param number the catalogue number, with Alpha-5 decoded
 * @param name the publisher's name for it; may be empty
 * @param meanMotion in rad/s
 * @param node the right ascension of the ascending node
 * @param perigee the argument of perigee
 * @param drag B*, in inverse Earth radii, as published
 */
public record ElementSet(
    int number,
    String name,
    Instant epoch,
    double meanMotion,
    double eccentricity,
    double inclination,
    double node,
    double perigee,
    double meanAnomaly,
    double drag)
    implements Serializable {

  /** The mean height in metres above the equatorial radius, by Kepler's third law. */
  public double altitude() {
    return StrictMath.cbrt(Earth.MU / (meanMotion * meanMotion)) - Earth.RADIUS;
  }
}
