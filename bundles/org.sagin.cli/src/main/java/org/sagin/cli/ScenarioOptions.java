package org.sagin.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sagin.dsl.Problem;
import org.sagin.generator.scenario.LoadedScenario;
import org.sagin.generator.scenario.ScenarioLoader;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The scenario that a command works on, with its overrides. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ScenarioOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "FILE", description = "A scenario.")
  private Path file;

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      converter = Arguments.Setting.class,
      description = "Changes a setting first, as in \"Leo.altitude=550 km\". May be repeated.")
  private List<String> overrides = new ArrayList<>();

  /** Loads the scenario and prints its warnings. Its errors are thrown. */
  LoadedScenario load() {
    LoadedScenario scenario = new ScenarioLoader().load(file, overrides);
    if (!scenario.warnings().isEmpty()) {
      PrintWriter err = spec.commandLine().getErr();
      err.println(Problem.render(scenario.warnings()));
      err.println();
    }
    return scenario.requireValid();
  }
}
