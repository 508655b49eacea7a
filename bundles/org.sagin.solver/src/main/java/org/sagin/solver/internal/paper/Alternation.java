package org.sagin.solver.internal.paper;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sagin.solver.Plan;
import org.sagin.solver.SolverSettings;
import org.sagin.solver.internal.Allocation;
import org.sagin.solver.internal.AssociationMethod;
import org.sagin.solver.internal.AssociationMethod.Links;
import org.sagin.solver.internal.BandwidthRule;
import org.sagin.solver.internal.Deadline;
import org.sagin.solver.internal.Outcome;
import org.sagin.solver.internal.Shares;
import org.sagin.solver.internal.Slot;

/** Algorithm 2. From equal shares, it chooses the links and improves the shares by turns. */
public final class Alternation implements BandwidthRule {
  /** The share of a feeder that is not worth using dies out slowly, for next to no gain. */
  private static final int MOST_SCA_STEPS = 60;

  private final Slot slot;
  private final SolverSettings settings;
  private final Deadline deadline;

  public Alternation(Slot slot, SolverSettings settings, Deadline deadline) {
    this.slot = slot;
    this.settings = settings;
    this.deadline = deadline;
  }

  @Override
  public Allocation allocate(BitSet open) {
    return converge(start(open, Shares.equal(slot, Shares.reachable(slot, open)))).allocation();
  }

  /**
   * The trace holds the association's first run, then this algorithm's rounds: round 0 is the first
   * links before any SCA step. A round that gains nothing is the last, and is not adopted.
   */
  @Override
  public Outcome plan(Slot slot, AssociationMethod association) {
    double[] shares = Shares.equal(slot, Shares.reachable(slot));
    Links first = association.choose(shares);
    BitSet open = first.open();
    Sca best = start(open, shares);
    List<Plan.Iteration> trace = new ArrayList<>(first.trace());
    trace.add(new Plan.Iteration(2, 0, best.score().value()));
    trace.add(new Plan.Iteration(2, 1, converge(best).score().value()));
    boolean gained = !Shares.reachable(slot).isEmpty();
    for (int round = 2; gained && round <= settings.constants().rounds(); round++) {
      if (deadline.hasPassed()) {
        break;
      }
      shares = withTrialShares(best.allocation().share);
      BitSet chosen = association.choose(shares).open();
      Sca next = chosen.equals(open) ? best : converge(start(chosen, shares));
      gained = next.score().beats(best.score(), settings.constants().convergence());
      if (gained) {
        best = next;
        open = chosen;
      }
      trace.add(new Plan.Iteration(2, round, best.score().value()));
    }
    return new Outcome(best.allocation(), first.proof(), trace);
  }

  /** Gives each station's whole band to the feeders that these links can reach. */
  private Sca start(BitSet open, double[] shares) {
    double[] own = new double[shares.length];
    Shares.reachable(slot, open).stream().forEach(feeder -> own[feeder] = shares[feeder]);
    return new Sca(slot, settings.objective(), open, Shares.normalise(slot, own));
  }

  private Sca converge(Sca sca) {
    int steps = 0;
    while (steps++ < MOST_SCA_STEPS && !deadline.hasPassed()) {
      if (!sca.step(settings.constants().convergence())) {
        break;
      }
    }
    return sca;
  }

  /** A feeder left unused gets its equal share on trial, or it could never return. */
  private double[] withTrialShares(double[] shares) {
    double[] trial = Shares.equal(slot, Shares.reachable(slot));
    for (int feeder = 0; feeder < trial.length; feeder++) {
      trial[feeder] = shares[feeder] > 0 ? shares[feeder] : trial[feeder];
    }
    return trial;
  }
}
