package org.sagin.ui.generate;

import java.nio.file.Path;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.sagin.generator.scenario.LoadedScenario;
import org.sagin.ui.ScenarioFiles;
import org.sagin.ui.network.NetworkPanel;
import org.sagin.ui.network.NetworkView;

/**
 * What a command is meant for. The plan and the slot are those of the Network view, if it shows
 * that file, and otherwise the first.
 */
record Target(IWorkbenchPage page, Path file, @Nullable String plan, int slot) {
  /** The selected scenario, or else the one in the editor, or else the one on the map. */
  static @Nullable Target of(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    NetworkPanel map =
        page.findView(NetworkView.ID) instanceof NetworkView view ? view.panel() : null;
    IStructuredSelection selection = HandlerUtil.getCurrentStructuredSelection(event);
    Path file = selection.size() == 1 ? ScenarioFiles.of(selection.getFirstElement()) : null;
    if (file == null && page.getActiveEditor() != null) {
      file = ScenarioFiles.of(page.getActiveEditor().getEditorInput());
    }
    if (map != null && map.file() != null && (file == null || file.equals(map.file()))) {
      return new Target(page, map.file(), map.planName(), map.time().slot());
    }
    return file == null ? null : new Target(page, file, null, 0);
  }

  /** The plan's name, or null for the first if the text no longer has it. */
  @Nullable String planOf(LoadedScenario scenario) {
    return plan != null && scenario.plans().containsKey(plan) ? plan : null;
  }

  /** Saves the scenario's editors, so that the results belong to a text that is on disk. */
  boolean save() {
    for (IEditorPart editor : page.getDirtyEditors()) {
      if (file.equals(ScenarioFiles.of(editor.getEditorInput()))
          && !page.saveEditor(editor, false)) {
        return false;
      }
    }
    return true;
  }
}
