package org.sagin.ui.editor;

import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.sagin.dsl.Problem;
import org.sagin.dsl.ide.Draft;
import org.sagin.dsl.ide.Edit;
import org.sagin.dsl.ide.TextRange;

/**
 * Offers on Ctrl+1 the fixes that the platform does not find through a marker under the caret:
 * those elsewhere on the caret's line, and those of a file outside the workspace.
 */
public final class LineFixes implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    IDocument document = context.getSourceViewer().getDocument();
    Draft scenario = Documents.scenario(document);
    boolean marked = Documents.workspaceFile(document) != null;
    int caret = context.getOffset();
    int selectionEnd = caret + Math.max(0, context.getLength());
    return scenario.problemsOnLines(new TextRange(caret, selectionEnd)).stream()
        .filter(
            d ->
                !(marked
                    && TextRange.of(d).touches(caret)
                    && TextRange.of(d).touches(selectionEnd)))
        .flatMap(problem -> problem.fixes().stream())
        .map(FixProposal::new)
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  private record FixProposal(Problem.Fix fix) implements ICompletionProposal {
    @Override
    public void apply(IDocument document) {
      Documents.apply(List.of(Edit.of(fix)), document);
    }

    @Override
    public String getDisplayString() {
      return fix.title();
    }

    @Override
    public @Nullable Point getSelection(IDocument document) {
      return null;
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
      return null;
    }

    @Override
    public @Nullable Image getImage() {
      return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
      return null;
    }
  }
}
