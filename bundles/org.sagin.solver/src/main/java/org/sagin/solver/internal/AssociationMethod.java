package org.sagin.solver.internal;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sagin.solver.Plan;

/** A way to choose one slot's laser links. A bandwidth rule may ask it more than once. */
@FunctionalInterface
public interface AssociationMethod {
  /** The links to open, if each feeder has this share of its station's band. */
  Links choose(double[] shares);

  /** A method whose choice does not depend on the shares. */
  static AssociationMethod always(Links links) {
    return shares -> links;
  }

  /** The open links by their index in the problem, what was proved, and the iterations taken. */
  record Links(BitSet open, @Nullable Proof proof, List<Plan.Iteration> trace) {
    public Links(BitSet open) {
      this(open, null, List.of());
    }
  }
}
