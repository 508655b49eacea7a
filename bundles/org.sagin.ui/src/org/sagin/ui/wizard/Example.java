package org.sagin.ui.wizard;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.osgi.framework.FrameworkUtil;
import org.sagin.ui.ScenarioFiles;

/**
 * A scenario that comes with the product.
 *
 * @param path within the examples' folder
 */
record Example(IPath path, String text) {
  private static final IPath FOLDER = IPath.forPosix("/examples");
  private static final String FIRST = "north-atlantic.sagin";

  /** The one to start with comes first. */
  static List<Example> all() {
    return entries(FOLDER).stream()
        .filter(entry -> entry.getPath().endsWith(ScenarioFiles.EXTENSION))
        .map(
            entry ->
                new Example(within(FOLDER, entry), new String(read(entry), StandardCharsets.UTF_8)))
        .sorted(
            Comparator.comparing((Example example) -> !example.name().equals(FIRST))
                .thenComparing(example -> example.path().segmentCount())
                .thenComparing(Example::name))
        .toList();
  }

  String name() {
    return path.toPortableString();
  }

  /** Copies the scenario and the data files that it names. A file that is there already stays. */
  IFile copyInto(IProject project) throws CoreException {
    IPath folder = FOLDER.append(path).removeLastSegments(1);
    for (URL entry : entries(folder)) {
      IPath data = within(folder, entry);
      if (text.contains('"' + data.toPortableString() + '"')) {
        create(project.getFile(data), read(entry));
      }
    }
    IFile scenario = project.getFile(path.lastSegment());
    create(scenario, text.getBytes(StandardCharsets.UTF_8));
    return scenario;
  }

  private static void create(IFile file, byte[] content) throws CoreException {
    if (!file.exists()) {
      create(file.getParent());
      file.create(content, false, false, null);
    }
  }

  private static void create(IContainer container) throws CoreException {
    if (container instanceof IFolder folder && !folder.exists()) {
      create(folder.getParent());
      folder.create(false, true, null);
    }
  }

  private static List<URL> entries(IPath folder) {
    return Collections.list(
        FrameworkUtil.getBundle(Example.class).findEntries(folder.toPortableString(), "*.*", true));
  }

  private static IPath within(IPath folder, URL entry) {
    return IPath.forPosix(entry.getPath()).makeRelativeTo(folder);
  }

  private static byte[] read(URL entry) {
    try (InputStream content = entry.openStream()) {
      return content.readAllBytes();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
