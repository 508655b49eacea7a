package org.sagin.solver;

import java.io.Serializable;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The method that plans a slot. Start from {@link #DEFAULT} and change what differs.
 *
 * @param gap the search stops once the convex form is within this fraction of its bound
 * @param timeLimit for one slot; with one, results may differ from run to run
 * @param seed for the {@link Association#RANDOM} association
 */
public record SolverSettings(
    Objective objective,
    Association association,
    Bandwidth bandwidth,
    double gap,
    @Nullable Duration timeLimit,
    long seed,
    PenaltyConstants constants)
    implements Serializable {

  /** The least total time, by the optimal method, to a gap of 0.1 %. */
  public static final SolverSettings DEFAULT =
      new SolverSettings(
          Objective.TOTAL,
          Association.OPTIMAL,
          Bandwidth.OPTIMAL,
          1e-3,
          null,
          1,
          PenaltyConstants.PAPER);

  public SolverSettings withObjective(Objective objective) {
    return new SolverSettings(objective, association, bandwidth, gap, timeLimit, seed, constants);
  }

  public SolverSettings withAssociation(Association association) {
    return new SolverSettings(objective, association, bandwidth, gap, timeLimit, seed, constants);
  }

  public SolverSettings withBandwidth(Bandwidth bandwidth) {
    return new SolverSettings(objective, association, bandwidth, gap, timeLimit, seed, constants);
  }

  public SolverSettings withGap(double gap) {
    return new SolverSettings(objective, association, bandwidth, gap, timeLimit, seed, constants);
  }

  public SolverSettings withTimeLimit(@Nullable Duration timeLimit) {
    return new SolverSettings(objective, association, bandwidth, gap, timeLimit, seed, constants);
  }

  public SolverSettings withSeed(long seed) {
    return new SolverSettings(objective, association, bandwidth, gap, timeLimit, seed, constants);
  }

  public SolverSettings withConstants(PenaltyConstants constants) {
    return new SolverSettings(objective, association, bandwidth, gap, timeLimit, seed, constants);
  }
}
