package org.sagin.generator;

import java.util.concurrent.CancellationException;

/**
 * Hears how far a long job is, and can stop it. It is called on the thread that started the job.
 */
@FunctionalInterface
public interface Progress {
  Progress NONE = (done, total) -> {};

  /** Called with 0 at the start, and then as the work gets done. */
  void advance(long done, long total);

  /** Once this is true the job ends with a {@link CancellationException}, and writes nothing. */
  default boolean cancelled() {
    return false;
  }

  /** For the job: reports, and ends it if it is cancelled. */
  default void step(long done, long total) {
    advance(done, total);
    if (cancelled()) {
      throw new CancellationException("cancelled");
    }
  }
}
