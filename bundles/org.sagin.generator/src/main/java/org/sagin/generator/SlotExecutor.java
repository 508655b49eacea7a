package org.sagin.generator;

import java.io.Serializable;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.sagin.solver.InputException;

/** Where slots are planned: on this machine's threads, or on a cluster. It can be used again. */
public interface SlotExecutor extends AutoCloseable {

  /**
   * Applies the task to every slot, and hands over the results in slot order on the calling thread.
   * Only a bounded number of results is held at a time.
   *
   * <p>An exception from the task or the consumer stops the work and is thrown here as it is. That
   * is also how a run is cancelled. An interrupt gives a {@link
   * java.util.concurrent.CancellationException}.
   */
  <T extends Serializable> void run(SlotTask<T> task, SlotRange slots, Consumer<? super T> inOrder);

  @Override
  void close();

  /** One thread for each of this machine's processors. */
  static SlotExecutor threads() {
    return threads(Runtime.getRuntime().availableProcessors());
  }

  static SlotExecutor threads(int count) {
    return new ThreadExecutor(count);
  }

  /**
   * The cluster at this URL, through the {@link ClusterProvider} on the class path.
   *
   * @throws InputException if there is no provider, or the cluster cannot be reached
   */
  static SlotExecutor cluster(String url) {
    return ServiceLoader.load(ClusterProvider.class)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "a cluster needs the Spark module, which is not installed: add"
                        + " org.sagin.spark and Spark to the class path, or leave out --cluster"))
        .connect(url);
  }
}
