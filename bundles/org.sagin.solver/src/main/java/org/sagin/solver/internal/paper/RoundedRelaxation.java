package org.sagin.solver.internal.paper;

import org.sagin.solver.Objective;
import org.sagin.solver.internal.AssociationMethod;
import org.sagin.solver.internal.Slot;

/** Solves the relaxation that Algorithm 1 starts from, and rounds it at once. */
public final class RoundedRelaxation implements AssociationMethod {
  private final RelaxedPaths paths;

  public RoundedRelaxation(Slot slot, Objective objective) {
    paths = new RelaxedPaths(slot, objective);
  }

  @Override
  public Links choose(double[] shares) {
    Relaxation relaxation = new Relaxation(paths, shares);
    relaxation.minimise(new double[paths.links()]);
    return new Links(relaxation.round());
  }
}
