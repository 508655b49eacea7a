package org.sagin.solver;

/** How stations share out their bands. */
public enum Bandwidth implements Keyword {
  /** The convex optimum for the chosen links. */
  OPTIMAL,
  /** The paper's Algorithm 2, by successive convex approximation. */
  SCA,
  /** Evenly over the feeders in use. */
  EQUAL
}
