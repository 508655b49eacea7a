package org.sagin.solver;

/** Why a request is not served. */
public enum Reason implements Keyword {
  /** No gateway or satellite is in view. Such a request is not part of a slot problem. */
  NO_COVERAGE,
  /** Neither the serving satellite nor a neighbour has the file or a feeder. */
  NO_ROUTE,
  /** The laser terminals that it needs went to other requests. */
  NO_TERMINAL
}
