package org.sagin.ui.generate;

import java.nio.file.Path;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.sagin.generator.Export;
import org.sagin.generator.FolderNames;
import org.sagin.generator.Progress;
import org.sagin.generator.RunSetup;
import org.sagin.generator.diagram.ModellingProject;
import org.sagin.generator.scenario.LoadedScenario;
import org.sagin.ui.Notice;

/** Exports the slot on the slider as a modelling project, and opens it where Sirius is present. */
public final class DiagramsHandler extends ScenarioHandler {
  public DiagramsHandler() {
    super("Open Slot in Diagrams");
  }

  @Override
  Written write(LoadedScenario scenario, Target target, Progress progress) {
    Path folder = target.file().resolveSibling(FolderNames.export(target.file()));
    RunSetup setup = RunSetup.of(scenario, target.planOf(scenario));
    progress.step(0, 1);
    return new Written(folder, Export.write(setup, target.slot(), folder));
  }

  @Override
  void open(IWorkbenchPage page, Path folder) throws CoreException {
    if (Platform.getBundle("org.eclipse.sirius.diagram.ui") == null
        || Platform.getBundle("org.sagin.design") == null) {
      Notice.inform(
          page.getWorkbenchWindow().getShell(),
          title(),
          "The slot is exported to " + folder + ".\n\n" + ModellingProject.HOW_TO_INSTALL);
      return;
    }
    IProject project = Projects.open(folder);
    IDE.openEditor(page, project.getFile(ModellingProject.DIAGRAMS));
  }
}
