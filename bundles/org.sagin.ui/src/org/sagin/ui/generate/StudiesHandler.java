package org.sagin.ui.generate;

import java.nio.file.Path;
import org.sagin.generator.FolderNames;
import org.sagin.generator.Progress;
import org.sagin.generator.scenario.LoadedScenario;
import org.sagin.generator.study.StudyRun;

/** Runs the scenario's studies, going on from where they were stopped, and opens their report. */
public final class StudiesHandler extends ScenarioHandler {
  public StudiesHandler() {
    super("Run Studies");
  }

  @Override
  Written write(LoadedScenario scenario, Target target, Progress progress) {
    Path folder = target.file().resolveSibling(FolderNames.study(target.file()));
    StudyRun studies = new StudyRun(scenario, null).progress(progress);
    return new Written(folder, studies.writeTo(folder).warnings());
  }
}
