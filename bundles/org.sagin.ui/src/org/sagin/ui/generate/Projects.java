package org.sagin.ui.generate;

import java.nio.file.Path;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.jspecify.annotations.Nullable;

/** Takes a project that is on disk into the workspace. */
public final class Projects {
  private Projects() {}

  /** The folder's project, open and up to date. If its name is taken, it gets a number. */
  public static IProject open(Path folder) throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IPath location = IPath.fromPath(folder);
    IProject known = at(folder);
    if (known != null) {
      known.open(null);
      known.refreshLocal(IResource.DEPTH_INFINITE, null);
      return known;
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

  /** The workspace's project in that folder, if there is one. */
  static @Nullable IProject at(Path folder) {
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      if (IPath.fromPath(folder).equals(project.getLocation())) {
        return project;
      }
    }
    return null;
  }
}
