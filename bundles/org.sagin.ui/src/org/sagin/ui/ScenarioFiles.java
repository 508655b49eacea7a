package org.sagin.ui;

import java.net.URI;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IURIEditorInput;
import org.jspecify.annotations.Nullable;

/** Finds the scenario behind an editor or a selection, in the workspace or outside it. */
public final class ScenarioFiles {
  public static final String EXTENSION = ".sagin";

  private ScenarioFiles() {}

  /** The scenario file on this computer that an editor's input or a selected item stands for. */
  public static @Nullable Path of(@Nullable Object item) {
    IFile file = Adapters.adapt(item, IFile.class);
    URI location = null;
    if (file != null) {
      location = file.getLocationURI();
    } else if (item instanceof IURIEditorInput input) {
      location = input.getURI();
    }
    boolean isScenario =
        location != null
            && "file".equals(location.getScheme())
            && location.getPath().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    return isScenario ? Path.of(location) : null;
  }
}
