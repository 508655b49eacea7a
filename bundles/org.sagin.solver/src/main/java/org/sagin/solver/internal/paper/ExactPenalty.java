package org.sagin.solver.internal.paper;

import java.util.ArrayList;
import java.util.List;
import org.sagin.solver.PenaltyConstants;
import org.sagin.solver.Plan;
import org.sagin.solver.SolverSettings;
import org.sagin.solver.internal.AssociationMethod;
import org.sagin.solver.internal.Deadline;
import org.sagin.solver.internal.Slot;

/**
 * Algorithm 1. With π = 2y − 1 in [−1, 1]ⁿ and ‖v‖² ≤ n, ⟨π,v⟩ reaches n only where every link is
 * open or closed. So it minimises F(π) + ε·(n − ⟨π,v⟩) in π and in v by turns, with a growing ε.
 */
public final class ExactPenalty implements AssociationMethod {
  /** Beyond this ε in milliseconds, F would be lost in rounding errors. */
  private static final double MOST_PENALTY = 1e12;

  private final RelaxedPaths paths;
  private final PenaltyConstants constants;
  private final Deadline deadline;

  public ExactPenalty(Slot slot, SolverSettings settings, Deadline deadline) {
    paths = new RelaxedPaths(slot, settings.objective());
    constants = settings.constants();
    this.deadline = deadline;
  }

  /** The trace holds F. Round 0 has v = 0, so it is the plain relaxation. */
  @Override
  public Links choose(double[] shares) {
    int n = paths.links();
    Relaxation relaxation = new Relaxation(paths, shares);
    List<Plan.Iteration> trace = new ArrayList<>();
    double[] cost = new double[n];
    double penalty = constants.penalty();
    for (int round = 0; ; round++) {
      relaxation.minimise(cost);
      trace.add(new Plan.Iteration(1, round, relaxation.value()));
      double squares = 0;
      for (int link = 0; link < n; link++) {
        squares += pi(relaxation, link) * pi(relaxation, link);
      }
      // With v = √n·π/‖π‖, ⟨π,v⟩ is √n·‖π‖. At π = 0 no v is better than another.
      boolean binary = n - Math.sqrt(n * squares) <= constants.tolerance();
      if (binary || squares == 0 || round >= constants.rounds() || deadline.hasPassed()) {
        return new Links(relaxation.round(), null, trace);
      }
      penalty = Math.min(penalty * constants.growth(), MOST_PENALTY);
      for (int link = 0; link < n; link++) {
        cost[link] = -2 * penalty * Math.sqrt(n / squares) * pi(relaxation, link);
      }
    }
  }

  private static double pi(Relaxation relaxation, int link) {
    return 2 * relaxation.level(link) - 1;
  }
}
