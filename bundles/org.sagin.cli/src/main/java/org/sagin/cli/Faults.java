package org.sagin.cli;

import java.io.PrintWriter;
import java.util.Optional;
import org.sagin.dsl.Wording;
import org.sagin.generator.scenario.ScenarioException;
import org.sagin.solver.InputException;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stops a command into a message and an exit code. */
final class Faults {
  /** A fault of our own, as in sysexits.h. */
  private static final int INTERNAL = 70;

  private static final String TRACE = "SAGIN_TRACE";

  private Faults() {}

  /** A call with no arguments at all gets the whole help. Any other gets a pointer to it. */
  static int wrongCall(ParameterException fault, boolean bare) {
    CommandLine command = fault.getCommandLine();
    PrintWriter err = command.getErr();
    if (bare) {
      command.usage(err);
      return ExitCode.USAGE;
    }
    String name = command.getCommandSpec().qualifiedName();
    err.println("error: " + problem(fault, name));
    err.println("  help: see " + name + " --help");
    return ExitCode.USAGE;
  }

  private static String problem(ParameterException fault, String command) {
    if (!(fault instanceof UnmatchedArgumentException stray) || stray.getUnmatched().isEmpty()) {
      return String.valueOf(fault.getMessage());
    }
    String word = stray.getUnmatched().get(0);
    CommandSpec spec = fault.getCommandLine().getCommandSpec();
    if (stray.isUnknownOption()) {
      Optional<String> near = Wording.nearest(word.split("=", 2)[0], spec.optionsMap().keySet());
      return "there is no option '" + word + "'" + suggest(near);
    }
    if (spec.parent() != null) {
      return "'" + word + "' is one argument too many; put quotes round a value that has a space";
    }
    Optional<String> near =
        word.endsWith(".sagin")
            ? Optional.of("run " + word)
            : Wording.nearest(word, spec.subcommands().keySet());
    return "there is no command '" + word + "'" + suggest(near.map(name -> command + " " + name));
  }

  private static String suggest(Optional<String> near) {
    return near.map(words -> "; did you mean " + words + "?").orElse("");
  }

  static int failure(Throwable fault, PrintWriter err) {
    if (fault instanceof InputException) {
      // A scenario's errors each come with their own heading.
      err.println((fault instanceof ScenarioException ? "" : "error: ") + fault.getMessage());
      return Main.INPUT_FAULT;
    }
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
        err.println("error: out of memory, in a heap of " + mebibytes + " MiB");
        err.println(
            "  help: allow more, as with JAVA_OPTS=-Xmx"
                + (2 * mebibytes / 1024 + 1)
                + "g, or use fewer --threads");
        return Main.INPUT_FAULT;
      }
    }
    err.println("error: a fault in SAGIN Studio itself: " + fault);
    if (System.getenv(TRACE) == null) {
      err.println("  help: set " + TRACE + "=1 to see where, and report it with your input");
    } else {
      fault.printStackTrace(err);
    }
    return INTERNAL;
  }
}
