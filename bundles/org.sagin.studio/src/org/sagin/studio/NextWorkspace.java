package org.sagin.studio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;

/**
 * Tells the start script which workspace to restart in, through a file that the script names.
 * Eclipse itself tells only its native launcher.
 */
final class NextWorkspace implements IWorkbenchListener {
  @Override
  public boolean preShutdown(IWorkbench workbench, boolean forced) {
    return true;
  }

  @Override
  public void postShutdown(IWorkbench workbench) {
    String file = System.getProperty("sagin.nextWorkspace");
    List<String> arguments = System.getProperty("eclipse.exitdata", "").lines().toList();
    int value = arguments.lastIndexOf("-data") + 1;
    if (file != null && value > 0 && value < arguments.size()) {
      try {
        Files.writeString(Path.of(file), arguments.get(value));
      } catch (IOException fault) {
        ILog.of(NextWorkspace.class).error("The workspace could not be switched.", fault);
      }
    }
  }
}
