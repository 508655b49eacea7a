package org.sagin.studio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.sagin.ui.Notice;
import org.sagin.ui.Perspective;

/** Does the workbench's part of the start script, such as opening the {@code -scenario} file. */
public final class Start implements IStartup {
  @Override
  public void earlyStartup() {
    PlatformUI.getWorkbench().addWorkbenchListener(new NextWorkspace());
    List<String> arguments = List.of(Platform.getApplicationArgs());
    int value = arguments.indexOf("-scenario") + 1;
    Runnable open =
        () -> {
          Shell shell = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
          FirstWindow.enlarge(shell);
          if (value > 0 && value < arguments.size()) {
            open(shell, Path.of(arguments.get(value)));
          }
        };
    PlatformUI.getWorkbench().getDisplay().asyncExec(open);
  }

  private static void open(Shell shell, Path file) {
    try {
      IFile scenario = LinkedFolders.bringIn(file.toRealPath());
      Perspective.open(scenario);
    } catch (IOException fault) {
      Notice.error(shell, "Open Scenario", file + " is not there, or cannot be read.");
    } catch (CoreException fault) {
      Notice.error(shell, "Open Scenario", file + ": " + fault.getStatus().getMessage());
    }
  }
}
