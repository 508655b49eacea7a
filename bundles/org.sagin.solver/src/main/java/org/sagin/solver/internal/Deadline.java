package org.sagin.solver.internal;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The end of a slot's time limit, counted from this object's creation. */
public final class Deadline {
  private final long began = System.nanoTime();
  private final @Nullable Duration limit;

  /** Without a limit it never passes. */
  public Deadline(@Nullable Duration limit) {
    this.limit = limit;
  }

  public boolean hasPassed() {
    return limit != null && Duration.ofNanos(System.nanoTime() - began).compareTo(limit) >= 0;
  }
}
