package org.sagin.ui;

import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.sagin.ui.network.NetworkView;
import org.sagin.ui.wizard.NewProjectWizard;

/** The scenario's text in the middle, and its network beside it. */
public final class Perspective implements IPerspectiveFactory {
  public static final String ID = "org.sagin.ui.perspective";

  /** Opens a scenario in this perspective, with its network showing. */
  public static void open(IFile scenario) throws WorkbenchException {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow window =
        Objects.requireNonNullElse(
            workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0]);
    IWorkbenchPage page = workbench.showPerspective(ID, window);
    page.showView(NetworkView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
    BasicNewResourceWizard.selectAndReveal(scenario, window);
    IDE.openEditor(page, scenario);
  }

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("files", IPageLayout.LEFT, 0.15f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.4f, "files")
        .addView(IPageLayout.ID_OUTLINE);
    layout.createFolder("network", IPageLayout.RIGHT, 0.43f, editors).addView(NetworkView.ID);
    IFolderLayout messages = layout.createFolder("messages", IPageLayout.BOTTOM, 0.8f, editors);
    messages.addView(IPageLayout.ID_PROBLEM_VIEW);
    messages.addView(IPageLayout.ID_PROGRESS_VIEW);
    messages.addPlaceholder("org.eclipse.search.ui.views.SearchView");

    layout.addShowViewShortcut(NetworkView.ID);
    layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
    layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
    layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
    layout.addShowViewShortcut(IPageLayout.ID_PROGRESS_VIEW);
    layout.addNewWizardShortcut(NewProjectWizard.ID);
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
  }
}
