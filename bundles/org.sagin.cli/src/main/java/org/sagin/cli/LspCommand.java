package org.sagin.cli;

import java.io.PrintStream;
import java.util.concurrent.Callable;
import org.sagin.dsl.ide.lsp.ScenarioServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sagin lsp}. */
@Command(
    name = "lsp",
    description = "Serves the language to an editor over standard input and output.")
final class LspCommand implements Callable<Integer> {
  @Option(names = "--stdio", description = "Changes nothing; some editors always pass it.")
  boolean stdio;

  @Override
  public Integer call() {
    PrintStream protocol = System.out;
    // A library that printed a line would break the conversation.
    System.setOut(System.err);
    try {
      return ScenarioServer.serve(System.in, protocol);
    } finally {
      System.setOut(protocol);
    }
  }
}
