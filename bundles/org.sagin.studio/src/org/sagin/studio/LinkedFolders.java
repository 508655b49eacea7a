package org.sagin.studio;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/**
 * Brings a file from anywhere into the workspace. Its folder is linked into one project, so nothing
 * is copied and nothing of Eclipse's is written beside it.
 */
public final class LinkedFolders {
  private static final String PROJECT = "Scenarios";

  /** Of a tree with more entries, such as a home folder, only the results' folders are taken in. */
  private static final int MOST_ENTRIES = 3000;

  private LinkedFolders() {}

  /** The workspace's file for this one. */
  public static IFile bringIn(Path file) throws CoreException {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    for (IFile known : root.findFilesForLocationURI(file.toUri())) {
      known.refreshLocal(IResource.DEPTH_ZERO, null);
      if (known.exists()) {
        return known;
      }
    }
    IProject project = root.getProject(PROJECT);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    Path folder = Objects.requireNonNull(file.getParent());
    IFolder link = project.getFolder(freeName(project, folder));
    if (isLarge(folder)) {
      link.createFilter(
          IResourceFilterDescription.INCLUDE_ONLY | IResourceFilterDescription.FOLDERS,
          new FileInfoMatcherDescription(
              "org.eclipse.core.resources.regexFilterMatcher", ".*-(results|diagrams)"),
          IResource.BACKGROUND_REFRESH,
          null);
    }
    link.createLink(folder.toUri(), IResource.NONE, null);
    return link.getFile(String.valueOf(file.getFileName()));
  }

  private static String freeName(IProject project, Path folder) {
    String wanted = Objects.toString(folder.getFileName(), "root");
    String name = wanted;
    for (int number = 2; project.findMember(name) != null; number++) {
      name = wanted + "-" + number;
    }
    return name;
  }

  private static boolean isLarge(Path folder) {
    try (Stream<Path> entries = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return entries.skip(MOST_ENTRIES).findAny().isPresent();
    } catch (IOException | UncheckedIOException unreadable) {
      return true;
    }
  }
}
