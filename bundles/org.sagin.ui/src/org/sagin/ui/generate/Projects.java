package org.sagin.ui.generate;

import java.nio.file.Path;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/** Takes a project that is on disk into the workspace. */
public final class Projects {
  private Projects() {}

  /** The folder's project, open and up to date. If its name is taken, it gets a number. */
  public static IProject open(Path folder) throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IPath location = IPath.fromPath(folder);
    for (IProject project : workspace.getRoot().getProjects()) {
      if (location.equals(project.getLocation())) {
        project.open(null);
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        return project;
      }
    }
    IProjectDescription description =
        workspace.loadProjectDescription(
            location.append(IProjectDescription.DESCRIPTION_FILE_NAME));
    String wanted = description.getName();
    for (int number = 2; workspace.getRoot().getProject(description.getName()).exists(); number++) {
      description.setName(wanted + "-" + number);
    }
    IProject project = workspace.getRoot().getProject(description.getName());
    project.create(description, null);
    project.open(null);
    return project;
  }
}
