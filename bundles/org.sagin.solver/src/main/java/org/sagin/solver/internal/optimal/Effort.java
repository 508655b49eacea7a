package org.sagin.solver.internal.optimal;

import org.sagin.solver.internal.Deadline;

/** Counts work, in visits to a path, so that a search stops at the same point on any machine. */
final class Effort {
  private final Deadline deadline;
  private long spent;

  Effort(Deadline deadline) {
    this.deadline = deadline;
  }

  void spend(int work) {
    spent += work;
  }

  long spent() {
    return spent;
  }

  /** Whether the user's time limit, if there is one, has passed. */
  boolean timeIsUp() {
    return deadline.hasPassed();
  }
}
