package org.sagin.dsl.ide;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sagin.dsl.Problem;

/**
 * Validates one file again and again while it is edited. The caller never waits, what a newer text
 * has overtaken is dropped, and the faults of the text show even while an import is being read.
 */
public final class LiveValidation {
  /** An import that was read before answers within this time, so its warnings do not blink. */
  private static final long GRACE_MS = 100;

  private static final Executor AFTER_GRACE =
      CompletableFuture.delayedExecutor(
          GRACE_MS, TimeUnit.MILLISECONDS, Workers.named("validation", 1));

  private final AtomicReference<@Nullable Round> latest = new AtomicReference<>();
  private CompletableFuture<?> reading = CompletableFuture.completedFuture(null);

  /**
   * Starts on a text. {@code show} is called on another thread with all that is known: once, or
   * twice where an import is slow.
   */
  public synchronized void submit(Draft draft, Consumer<List<Problem>> show) {
    var round = new Round(draft, show);
    latest.set(round);
    AFTER_GRACE.execute(round::showTextFaults);
    reading = reading.thenCompose(previous -> round.readImports());
  }

  /** Completes once everything about the last text has been shown. */
  public synchronized CompletableFuture<?> done() {
    return reading.copy();
  }

  /** Shows nothing more of the texts submitted so far. */
  public void cancel() {
    latest.set(null);
  }

  private final class Round {
    private final Draft draft;
    private final Consumer<List<Problem>> show;
    private volatile boolean complete;

    Round(Draft draft, Consumer<List<Problem>> show) {
      this.draft = draft;
      this.show = show;
    }

    CompletableFuture<?> readImports() {
      if (!isLatest()) {
        return CompletableFuture.completedFuture(null);
      }
      return draft
          .problems()
          .thenAccept(problems -> show(problems, true))
          .exceptionally(Workers::report);
    }

    void showTextFaults() {
      if (isLatest() && !complete) {
        show(draft.problemsSoFar(), false);
      }
    }

    private void show(List<Problem> problems, boolean all) {
      // One at a time, so that an older list never lands after a newer.
      synchronized (latest) {
        if (isLatest() && !complete) {
          complete = all;
          show.accept(problems);
        }
      }
    }

    private boolean isLatest() {
      return equals(latest.get());
    }
  }
}
