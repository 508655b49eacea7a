package org.sagin.ui;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/**
 * A message that the user can leave open while acting on it. A fault in the user's input goes here,
 * and not to the log.
 */
public final class Notice extends MessageDialog {
  private Notice(Shell parent, String title, String text, int kind) {
    super(parent, title, null, text.replace("&", "&&"), kind, 0, IDialogConstants.OK_LABEL);
    setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS | SWT.RESIZE);
    setBlockOnOpen(false);
  }

  public static void error(Shell parent, String title, String text) {
    new Notice(parent, title, text, ERROR).open();
  }

  public static void inform(Shell parent, String title, String text) {
    new Notice(parent, title, text, INFORMATION).open();
  }

  public String text() {
    return message;
  }
}
