package org.sagin.cli;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.sagin.generator.scenario.ScenarioException;
import org.sagin.solver.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** Parses the arguments and runs one command. Each command is a class in this package. */
@Command(
    name = "sagin",
    description = "Plans in-flight connectivity over satellites.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    scope = ScopeType.INHERIT,
    subcommands = {
      // One a line, in the order of the help.
      CheckCommand.class,
      RunCommand.class,
      StudyCommand.class,
      ExportCommand.class,
      SolveCommand.class,
      PerCommand.class,
      LspCommand.class,
      IdeCommand.class,
    })
public final class Main {
  /** The exit code for a fault in the user's input. A wrong call gives 2. */
  static final int INPUT_FAULT = 1;

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(utf8(System.out), utf8(System.err), args));
  }

  /**
   * Runs a command with results on {@code out} and messages on {@code err}; gives its exit code.
   */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    int code =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setExecutionExceptionHandler(
                (fault, command, parsed) -> {
                  if (fault instanceof InputException) {
                    // A scenario's errors each come with their own heading.
                    err.println(
                        (fault instanceof ScenarioException ? "" : "error: ") + fault.getMessage());
                    return INPUT_FAULT;
                  }
                  throw fault;
                })
            .execute(args);
    out.flush();
    err.flush();
    return code;
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
  }
}
