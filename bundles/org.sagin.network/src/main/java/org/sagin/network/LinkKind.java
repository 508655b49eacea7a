package org.sagin.network;

import org.sagin.solver.Keyword;

/** The four kinds of link. */
public enum LinkKind implements Keyword {
  /** A laser link between two satellites. */
  ISL,
  /** From a station up to a satellite. */
  FEEDER,
  /** From a satellite down to an aircraft. */
  ACCESS,
  /** From a gateway up to an aircraft. */
  DIRECT
}
