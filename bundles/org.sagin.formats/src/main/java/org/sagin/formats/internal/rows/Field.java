package org.sagin.formats.internal.rows;

/** What a value means, whatever its publisher calls it. */
public enum Field {
  LATITUDE,
  LONGITUDE,
  /** Latitude, then longitude, in one cell. */
  POSITION,
  ALTITUDE,
  NAME,
  /** An identifier of the publisher's own: of a flight, a site, or in the satellite catalogue. */
  ID,
  TIME,
  DATE,
  /** Seconds after the time of the enclosing record. */
  OFFSET,
  /** When an aircraft was last heard, which stands in for a missing time. */
  LAST_HEARD,
  CALLSIGN,
  /** An airframe's transponder address or registration. */
  ADDRESS,
  /** Which of a map file's tracks a fix belongs to. */
  PART,
  ON_GROUND,
  /** A flag that says that the position is a filler. */
  UNLOCATED,
  SPEED,
  HEADING,
  ORIGIN,
  DESTINATION,
  DEPARTURE,
  ARRIVAL,
  IATA,
  ICAO,
  /** An airport's code of no stated kind. */
  CODE,
  KIND,
  MEAN_MOTION,
  ECCENTRICITY,
  INCLINATION,
  NODE,
  PERIGEE,
  MEAN_ANOMALY,
  DRAG,
  THEORY,
  FRAME,
  TIME_SYSTEM,
  CENTRE
}
