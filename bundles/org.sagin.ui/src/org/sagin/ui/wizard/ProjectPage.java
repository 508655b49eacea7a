package org.sagin.ui.wizard;

import java.util.List;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;

/** Asks for the project's name and place, and shows the example that it starts from. */
final class ProjectPage extends WizardNewProjectCreationPage {
  private final List<Example> examples = Example.all();
  private Example chosen = examples.get(0);

  ProjectPage() {
    super("project");
    setTitle("SAGIN Project");
    setDescription("Start from an example, and make it your own.");
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    String name = "study";
    for (int number = 2; root.getProject(name).exists(); number++) {
      name = "study-" + number;
    }
    setInitialProjectName(name);
  }

  Example example() {
    return chosen;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    Composite area = new Composite((Composite) getControl(), SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    new Label(area, SWT.NONE).setText("&Example:");
    Combo choice = new Combo(area, SWT.READ_ONLY);
    choice.setItems(examples.stream().map(Example::name).toArray(String[]::new));
    choice.select(0);
    Text preview =
        new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
    preview.setFont(JFaceResources.getTextFont());
    preview.setText(chosen.text());
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(760, 300).applyTo(preview);
    choice.addListener(
        SWT.Selection,
        event -> {
          chosen = examples.get(choice.getSelectionIndex());
          preview.setText(chosen.text());
        });
  }
}
