package org.sagin.ui.editor;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.jspecify.annotations.Nullable;

/**
 * Turns on our keys, commands and menus while a scenario's editor is active. The Generic Editor has
 * no hook for that, so this joins as a reconciler, which is installed whenever one opens.
 */
public final class KeyScope implements IReconciler {
  private static final String CONTEXT = Documents.BUNDLE + ".scope";
  private static final AtomicBoolean REGISTERED = new AtomicBoolean();

  @Override
  public void install(ITextViewer viewer) {
    if (!REGISTERED.getAndSet(true)) {
      PlatformUI.getWorkbench()
          .getService(IContextService.class)
          .activateContext(CONTEXT, new ScenarioIsActive());
    }
  }

  @Override
  public void uninstall() {}

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  private static final class ScenarioIsActive extends Expression {
    @Override
    public EvaluationResult evaluate(IEvaluationContext context) {
      Object part = context.getVariable(ISources.ACTIVE_PART_NAME);
      return EvaluationResult.valueOf(Documents.scenarioEditor(part) != null);
    }

    @Override
    public void collectExpressionInfo(ExpressionInfo info) {
      info.addVariableNameAccess(ISources.ACTIVE_PART_NAME);
    }
  }
}
