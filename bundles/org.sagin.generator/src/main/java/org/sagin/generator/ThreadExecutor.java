package org.sagin.generator;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Plans slots on a pool of threads, a few ahead of the one that the consumer waits for. */
final class ThreadExecutor implements SlotExecutor {
  /** Enough to keep the others busy while one thread is on a hard slot. */
  private static final int SLOTS_AHEAD_PER_THREAD = 32;

  private final ExecutorService pool;
  private final long window;

  ThreadExecutor(int threads) {
    window = (long) threads * SLOTS_AHEAD_PER_THREAD;
    pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(work, "sagin-planner");
              thread.setDaemon(true);
              return thread;
            });
  }

  @Override
  public <T extends Serializable> void run(
      SlotTask<T> task, SlotRange slots, Consumer<? super T> inOrder) {
    Deque<Future<T>> ahead = new ArrayDeque<>();
    try {
      int submitted = 0;
      while (submitted < slots.count() || !ahead.isEmpty()) {
        while (submitted < slots.count() && ahead.size() < window) {
          int slot = slots.first() + submitted++;
          ahead.add(pool.submit(() -> task.apply(slot)));
        }
        T result = await(ahead.element());
        ahead.remove();
        inOrder.accept(result);
      }
    } finally {
      ahead.forEach(pending -> pending.cancel(true));
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }

  private static <T> T await(Future<T> pending) {
    try {
      return pending.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException fault) {
        throw fault;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }
}
