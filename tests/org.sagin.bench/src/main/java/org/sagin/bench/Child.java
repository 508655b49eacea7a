package org.sagin.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A program that has run in a JVM of its own.
 *
 * @param seconds wall time, from starting the JVM to its end
 * @param residentMib the most memory that the process held; NaN where the system does not tell
 * @param liveMib the most heap that a full collection left; NaN unless {@link Gauge#LIVE} was given
 * @param output its standard output
 */
record Child(double seconds, double residentMib, double liveMib, String output) {

  /**
   * Runs a main class of this class path, with this JVM's options.
   *
   * @param options more JVM options, such as {@code -Xmx512m}
   * @throws IOException with its standard error, if it fails
   */
  static Child run(Bench bench, List<String> options, Class<?> main, List<String> arguments)
      throws IOException, InterruptedException {
    Path memory = bench.scratch().resolve("child.memory");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Gauge.class.getName(), memory.toString(), main.getName()));
    command.addAll(arguments);
    long began = System.nanoTime();
    String output = outputOf(bench, command);
    double seconds = (System.nanoTime() - began) / 1e9;
    List<Double> peaks = Files.readAllLines(memory).stream().map(Double::valueOf).toList();
    return new Child(seconds, peaks.get(0), peaks.get(1), output);
  }

  /**
   * Runs any command, and gives its standard output.
   *
   * @throws IOException with its standard error, if it fails
   */
  static String outputOf(Bench bench, List<String> command)
      throws IOException, InterruptedException {
    Path out = bench.scratch().resolve("child.out");
    Path err = bench.scratch().resolve("child.err");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      if (process.waitFor() != 0) {
        throw new IOException(Files.readString(err).strip());
      }
    } finally {
      process.destroy();
    }
    return Files.readString(out);
  }
}
