package org.sagin.solver;

/** How the laser links are chosen. */
public enum Association implements Keyword {
  /** The best links, with a proven lower bound. */
  OPTIMAL,
  /** The paper's Algorithm 1, an exact penalty method. */
  PENALTY,
  /** Each request in turn opens its fastest links that still have terminals. */
  GREEDY,
  /** As greedy, in a seeded random order of links. */
  RANDOM,
  /** Solves the relaxation and rounds it. */
  ROUNDING,
  /** Tries every maximal set of links. */
  EXHAUSTIVE,
  /** Permanent links within and between the planes of a Walker shell. */
  GRID,
  /** Ignores the terminal limit: the paper's fully connected bound. */
  UNLIMITED
}
