package org.sagin.cli;

import org.jspecify.annotations.Nullable;
import org.sagin.generator.SlotExecutor;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where a command plans its slots. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExecutorOptions {
  private static final int MOST_THREADS = 4096;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--cluster",
      paramLabel = "URL",
      description = "Plans on this Spark master, such as local[2] or spark://host:7077.")
  private @Nullable String cluster;

  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Slots planned at once on this machine; by default one for each processor.")
  void threads(int count) {
    if (count < 1 || count > MOST_THREADS) {
      throw new ParameterException(
          spec.commandLine(), "--threads takes 1 to " + MOST_THREADS + ", not " + count);
    }
    threads = count;
  }

  SlotExecutor open() {
    return cluster == null ? SlotExecutor.threads(threads) : SlotExecutor.cluster(cluster);
  }
}
