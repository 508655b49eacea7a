package org.sagin.solver;

/** What a plan minimises, summed over requests, once it serves as many as it can. */
public enum Objective implements Keyword {
  /** The time to gather the file, propagation included. */
  TOTAL,
  /** The paper's: the file's size over the sum of its paths' rates. */
  TRANSMISSION
}
