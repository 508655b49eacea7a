package org.sagin.formats;

/** The unit of a file's altitudes, where the scenario states it. */
public enum AltitudeUnit {
  METRES,
  FEET
}
