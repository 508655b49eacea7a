package org.sagin.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sagin.generator.FolderNames;
import org.sagin.generator.Run;
import org.sagin.generator.RunSetup;
import org.sagin.generator.SlotExecutor;
import org.sagin.generator.SlotRange;
import org.sagin.network.World;
import org.sagin.report.ResultFiles;
import org.sagin.report.Summary;
import org.sagin.report.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code sagin run}: a scenario in, result files and a short answer out. */
@Command(
    name = "run",
    description = "Plans a scenario's slots, and writes the plans, the delays and a report.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Runnable {
  private static final Pattern RANGE =
      Pattern.compile("\\s*(\\d{1,9})(?:\\s*\\.\\.\\s*(\\d{1,9}))?\\s*");

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenario;
  @Mixin private ExecutorOptions executors;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results; by default NAME-results for NAME.sagin.")
  private @Nullable Path out;

  @Option(names = "--plan", paramLabel = "NAME", description = "The plan; by default the first.")
  private @Nullable String plan;

  @Option(names = "--czml", description = "Adds the moving network as CZML, for Cesium.")
  private boolean czml;

  private @Nullable SlotRange slots;

  @Option(
      names = "--slots",
      paramLabel = "A..B",
      description = "Only slots A to B, both included and counted from 0.")
  void slots(String text) {
    Matcher match = RANGE.matcher(text);
    if (match.matches()) {
      int first = Integer.parseInt(match.group(1));
      int last = match.group(2) == null ? first : Integer.parseInt(match.group(2));
      if (first <= last) {
        slots = new SlotRange(first, last);
        return;
      }
    }
    throw new ParameterException(
        spec.commandLine(),
        "--slots takes the first slot and the last, such as 0..99, not '" + text + "'");
  }

  @Override
  public void run() {
    PrintWriter err = spec.commandLine().getErr();
    RunSetup setup = RunSetup.of(scenario.load(), plan);
    SlotRange range = Objects.requireNonNullElse(slots, SlotRange.all(setup.world().timeline()));
    Run run = new Run(setup).slots(range).czml(czml);
    Path folder = out == null ? Path.of(FolderNames.run(setup.file())) : out;
    Summary summary;
    try (SlotExecutor executor = executors.open();
        ProgressBar bar = new ProgressBar(err, "slots")) {
      err.println(heading(setup, range));
      summary = run.executor(executor).progress(bar).writeTo(folder);
    }
    summary.warnings().forEach(warning -> err.println("warning: " + warning));
    PrintWriter answer = spec.commandLine().getOut();
    summary.answer().forEach(answer::println);
    answer.println("Report: " + folder.resolve(ResultFiles.REPORT));
  }

  private static String heading(RunSetup setup, SlotRange range) {
    World world = setup.world();
    return "Planning "
        + setup.scenario()
        + ": "
        + String.join(
            ", ",
            Words.count(range.count(), "slot"),
            Words.count(world.satellites().size(), "satellite"),
            Words.count(world.flights().size()) + " aircraft",
            "plan " + setup.plan());
  }
}
