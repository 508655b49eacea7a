package org.sagin.ui.generate;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.sagin.generator.Progress;
import org.sagin.generator.scenario.LoadedScenario;
import org.sagin.ui.Notice;

/** A command that writes a folder from a scenario in the background, and then opens it. */
abstract class ScenarioHandler extends AbstractHandler {
  private final String title;

  /** A folder that is complete, and what the user should know about it. */
  record Written(Path folder, List<String> warnings) {}

  ScenarioHandler(String title) {
    this.title = title;
  }

  /** Does the work, off the UI thread. */
  abstract Written write(LoadedScenario scenario, Target target, Progress progress);

  /** Shows what was written, on the UI thread. */
  void open(IWorkbenchPage page, Path folder) throws CoreException {
    ReportEditor.open(page, folder.resolve("report.html"));
  }

  final String title() {
    return title;
  }

  /** Gives the job that it started. */
  @Override
  public final @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    Target target = Target.of(event);
    if (target == null) {
      Notice.inform(
          HandlerUtil.getActiveShell(event), title, "Open or select a .sagin file first.");
      return null;
    }
    if (!target.save()) {
      return null;
    }
    ScenarioJob job = new ScenarioJob(this, target);
    job.schedule();
    return job;
  }
}
