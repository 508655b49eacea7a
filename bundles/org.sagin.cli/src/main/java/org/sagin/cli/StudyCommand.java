package org.sagin.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sagin.generator.FolderNames;
import org.sagin.generator.SlotExecutor;
import org.sagin.generator.scenario.LoadedScenario;
import org.sagin.generator.study.StudyRun;
import org.sagin.generator.study.StudySummary;
import org.sagin.report.ResultFiles;
import org.sagin.report.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code sagin study}: a scenario's studies in, tables, figures and a report out. */
@Command(
    name = "study",
    description = {
      "Runs a scenario's studies, and writes their tables, figures and a report.",
      "A study that was stopped goes on when you give the same command again."
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class StudyCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenario;
  @Mixin private ExecutorOptions executors;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results; by default NAME-study-results for NAME.sagin.")
  private @Nullable Path out;

  @Option(names = "--study", paramLabel = "NAME", description = "The study; by default all.")
  private @Nullable String name;

  @Option(
      names = "--fresh",
      description = "Plans everything again, also what an earlier command planned in the folder.")
  private boolean fresh;

  @Override
  public void run() {
    PrintWriter err = spec.commandLine().getErr();
    LoadedScenario loaded = scenario.load();
    StudyRun studies = new StudyRun(loaded, name).fresh(fresh);
    Path folder = out == null ? Path.of(FolderNames.study(loaded.file())) : out;
    StudySummary summary;
    try (SlotExecutor executor = executors.open();
        ProgressBar bar = new ProgressBar(err, "slots")) {
      err.println("Studying " + loaded.name() + ": " + studies.extent());
      summary = studies.executor(executor).progress(bar).writeTo(folder);
    }
    if (summary.slotsResumed() > 0) {
      err.println(
          "Took %s of %s from an earlier command; --fresh plans them again."
              .formatted(
                  Words.count(summary.slotsResumed()), Words.count(summary.slots(), "slot")));
    }
    summary.warnings().forEach(warning -> err.println("warning: " + warning));
    PrintWriter answer = spec.commandLine().getOut();
    summary.answer().forEach(answer::println);
    answer.println("Report: " + folder.resolve(ResultFiles.REPORT));
  }
}
