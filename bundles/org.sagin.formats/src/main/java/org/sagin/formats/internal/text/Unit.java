package org.sagin.formats.internal.text;

import org.jspecify.annotations.Nullable;

/** A unit that a column's name, a row of units or a cell can state. */
public enum Unit {
  METRES(1, "m", "meter", "meters", "metre", "metres"),
  FEET(0.3048, "ft", "feet", "foot"),
  KILOMETRES(1000, "km"),
  FLIGHT_LEVELS(30.48, "fl"),
  KNOTS(1852.0 / 3600, "kt", "kts", "kn", "knot", "knots"),
  METRES_A_SECOND(1, "ms", "mps"),
  KILOMETRES_AN_HOUR(1 / 3.6, "kmh", "kph", "kmph"),
  MILES_AN_HOUR(0.44704, "mph"),
  DEGREES(Math.PI / 180, "deg", "degs", "degree", "degrees", "dd", "decimal", "decimaldegrees"),
  RADIANS(1, "rad", "radians"),
  SECONDS(1, "s", "sec", "seconds", "unix", "epoch"),
  /** A remark that changes nothing, as in {@code time (UTC)}. */
  UNSTATED(1, "utc", "gmt", "z", "iso", "wgs84", "msl", "amsl", "n", "e");

  private final double si;
  private final String spellings;

  Unit(double si, String... spellings) {
    this.si = si;
    this.spellings = " " + String.join(" ", spellings) + " ";
  }

  public double toSi(double value) {
    return value * si;
  }

  public boolean isLength() {
    return this == METRES || this == FEET || this == KILOMETRES || this == FLIGHT_LEVELS;
  }

  /** The unit with this spelling, in the form of {@link Words#key}. */
  public static @Nullable Unit spelled(String key) {
    for (Unit unit : values()) {
      if (unit.spellings.contains(" " + key + " ")) {
        return unit;
      }
    }
    return null;
  }
}
