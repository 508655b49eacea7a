package org.sagin.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test during which anything reaches the workbench's log. */
public final class EmptyLog implements BeforeEachCallback, AfterEachCallback {
  private final List<IStatus> entries = new CopyOnWriteArrayList<>();
  private final ILogListener listener = (status, plugin) -> entries.add(status);

  @Override
  public void beforeEach(ExtensionContext context) {
    entries.clear();
    Platform.addLogListener(listener);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Platform.removeLogListener(listener);
    assertThat(entries).as("the workbench's log").isEmpty();
  }
}
