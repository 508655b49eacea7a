package org.sagin.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sagin.cli.Main;

/** A finished call of the command line. */
record Sagin(int code, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("sagin.root"));
  static final Path BUSY = ROOT.resolve("tests/data/scenarios/busy.sagin");

  /** Calls it in this JVM. */
  static Sagin call(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            new PrintWriter(out), new PrintWriter(err), words(arguments).toArray(String[]::new));
    return new Sagin(code, out.toString(), err.toString());
  }

  /** Calls it, and expects exit code 0. */
  static Sagin succeed(Object... arguments) {
    Sagin call = call(arguments);
    assertThat(call.code()).as(call.err()).isZero();
    return call;
  }

  /** Starts it in a JVM of its own, with both of its outputs going to the log. */
  static Process start(Path log, List<String> jvmOptions, Object... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(words(arguments));
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }

  private static List<String> words(Object... arguments) {
    return Stream.of(arguments).map(Object::toString).toList();
  }
}
