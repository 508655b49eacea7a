package org.sagin.solver;

import java.io.Serializable;

/**
 * The constants of the paper's Algorithms 1 and 2.
 *
 * @param penalty the first penalty weight ε, against an objective in milliseconds
 * @param growth the factor on ε in each round
 * @param tolerance Algorithm 1 ends once n − ⟨π,v⟩ is this small
 * @param convergence Algorithm 2 ends once a round gains less than this, in seconds
 * @param rounds the most rounds of either algorithm
 */
public record PenaltyConstants(
    double penalty, double growth, double tolerance, double convergence, int rounds)
    implements Serializable {
  /** The paper's values. It has no cap on the rounds. */
  public static final PenaltyConstants PAPER = new PenaltyConstants(1e-4, 5, 1e-5, 1e-8, 20);
}
