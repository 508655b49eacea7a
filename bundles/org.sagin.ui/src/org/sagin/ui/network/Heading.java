package org.sagin.ui.network;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** The line above the map: what is shown or what is wrong, and the choice of plan. */
final class Heading {
  private final CLabel label;
  private final Combo plans;
  private final GridData plansLayout = new GridData();

  Heading(Composite parent, Runnable onPlanChosen) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 2).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    label = new CLabel(row, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
    plans = new Combo(row, SWT.READ_ONLY);
    plans.setLayoutData(plansLayout);
    plans.setToolTipText("The plan to show and to generate");
    plans.addListener(SWT.Selection, event -> onPlanChosen.run());
    offer(List.of());
  }

  String text() {
    return label.getToolTipText();
  }

  void say(String text) {
    label.setImage(null);
    write(text);
  }

  void warn(String text) {
    label.setImage(
        PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK));
    write(text);
  }

  /** Keeps the chosen plan if it is still there. */
  void offer(List<String> names) {
    if (!names.equals(List.of(plans.getItems())) || names.isEmpty()) {
      String chosen = plans.getText();
      plans.setItems(names.toArray(String[]::new));
      plans.select(Math.max(0, names.indexOf(chosen)));
      plans.setVisible(names.size() > 1);
      plansLayout.exclude = names.size() <= 1;
      plans.requestLayout();
    }
  }

  /** The chosen plan, or null where there is no choice. */
  @Nullable String plan() {
    return plans.getItemCount() > 1 ? plans.getText() : null;
  }

  private void write(String text) {
    String plain = text.replace("&", "&&");
    label.setText(plain.lines().findFirst().orElse(""));
    label.setToolTipText(plain);
  }
}
