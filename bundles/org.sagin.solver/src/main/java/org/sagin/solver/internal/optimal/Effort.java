package org.sagin.solver.internal.optimal;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Counts work, in visits to a path, so that a search stops at the same point on any machine. */
final class Effort {
  private final long began = System.nanoTime();
  private final @Nullable Duration timeLimit;
  private long spent;

  Effort(@Nullable Duration timeLimit) {
    this.timeLimit = timeLimit;
  }

  void spend(int work) {
    spent += work;
  }

  long spent() {
    return spent;
  }

  /** Whether the user's time limit, if there is one, has passed. */
  boolean timeIsUp() {
    return timeLimit != null
        && Duration.ofNanos(System.nanoTime() - began).compareTo(timeLimit) >= 0;
  }
}
