package org.sagin.ui.generate;

import java.nio.file.Path;
import org.sagin.generator.FolderNames;
import org.sagin.generator.Progress;
import org.sagin.generator.Run;
import org.sagin.generator.RunSetup;
import org.sagin.generator.scenario.LoadedScenario;

/** Plans every slot, and opens the report. */
public final class GenerateHandler extends ScenarioHandler {
  public GenerateHandler() {
    super("Generate Report");
  }

  @Override
  Written write(LoadedScenario scenario, Target target, Progress progress) {
    Path folder = target.file().resolveSibling(FolderNames.run(target.file()));
    Run run = new Run(RunSetup.of(scenario, target.planOf(scenario))).progress(progress);
    return new Written(folder, run.writeTo(folder).warnings());
  }
}
