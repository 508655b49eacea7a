package org.sagin.solver;

/** Where a served request's file comes from. */
public enum Route implements Keyword {
  /** From a gateway, with no satellite. Such a request is not part of a slot problem. */
  DIRECT,
  /** The serving satellite holds it. */
  HELD,
  /** From neighbours that hold it, and from the serving satellite's feeder if it has one. */
  CACHED,
  /** Up the serving satellite's feeder. */
  FEEDER,
  /** Up neighbours' feeders, then across. */
  RELAY
}
