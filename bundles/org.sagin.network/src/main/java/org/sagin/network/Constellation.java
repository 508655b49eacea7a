package org.sagin.network;

import java.io.Serializable;
import java.util.List;

/** Satellites that share a name and a number of laser terminals. */
public sealed interface Constellation extends Serializable
    permits WalkerShell, ElementConstellation {
  int DEFAULT_TERMINALS = 2;

  String name();

  /** Laser terminals on each satellite. */
  int terminals();

  /** The ids of all its satellites, those that have decayed too. */
  List<String> satelliteIds();

  /** The altitude in metres of a typical satellite. */
  double altitude();

  /** The time in seconds that a circular orbit at {@link #altitude} takes. */
  default double period() {
    double radius = Earth.RADIUS + altitude();
    return 2 * Math.PI * Math.sqrt(radius * radius * radius / Earth.MU);
  }
}
