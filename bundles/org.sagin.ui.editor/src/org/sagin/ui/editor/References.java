package org.sagin.ui.editor;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.text.Document;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.jspecify.annotations.Nullable;
import org.sagin.dsl.ide.Occurrence;
import org.sagin.dsl.ide.TextRange;

/** The uses of one name, as a search and its result. They are all in one file. */
final class References extends AbstractTextSearchResult
    implements ISearchQuery, IEditorMatchAdapter {
  /** A row of the Search view. */
  record Line(int number, String before, String name, String after, boolean declaration) {}

  private final IEditorInput input;
  private final String text;
  private final List<Occurrence> occurrences;

  References(IEditorInput input, String text, List<Occurrence> occurrences) {
    this.input = input;
    this.text = text;
    this.occurrences = occurrences;
  }

  IEditorInput input() {
    return input;
  }

  @Override
  public IStatus run(IProgressMonitor monitor) {
    var lines = new Document(text);
    for (Occurrence occurrence : occurrences) {
      TextRange span = occurrence.span();
      int start = text.lastIndexOf('\n', span.start()) + 1;
      var line =
          new Line(
              lines.computeNumberOfLines(text.substring(0, start)) + 1,
              text.substring(start, span.start()).stripLeading(),
              span.of(text),
              text.substring(span.end()).lines().findFirst().orElse(""),
              occurrence.declaration());
      addMatch(new Match(line, span.start(), span.length()));
    }
    return Status.OK_STATUS;
  }

  @Override
  public String getLabel() {
    long uses = occurrences.stream().filter(occurrence -> !occurrence.declaration()).count();
    return "'%s': %s reference%s in %s"
        .formatted(occurrences.get(0).span().of(text), uses, uses == 1 ? "" : "s", input.getName());
  }

  @Override
  public String getTooltip() {
    return getLabel();
  }

  @Override
  public boolean isShownInEditor(Match match, IEditorPart editor) {
    return input.equals(editor.getEditorInput());
  }

  @Override
  public Match[] computeContainedMatches(AbstractTextSearchResult result, IEditorPart editor) {
    return input.equals(editor.getEditorInput()) ? matches() : new Match[0];
  }

  private Match[] matches() {
    return Arrays.stream(getElements())
        .flatMap(line -> Arrays.stream(getMatches(line)))
        .toArray(Match[]::new);
  }

  /** With this the Search view moves its matches along when the user edits the file. */
  @Override
  public IFileMatchAdapter getFileMatchAdapter() {
    return new IFileMatchAdapter() {
      @Override
      public Match[] computeContainedMatches(AbstractTextSearchResult result, IFile file) {
        return file.equals(getFile(input)) ? matches() : new Match[0];
      }

      @Override
      public @Nullable IFile getFile(Object element) {
        return ResourceUtil.getFile(input);
      }
    };
  }

  @Override
  public IEditorMatchAdapter getEditorMatchAdapter() {
    return this;
  }

  @Override
  public ISearchQuery getQuery() {
    return this;
  }

  @Override
  public ISearchResult getSearchResult() {
    return this;
  }

  @Override
  public boolean canRerun() {
    return false;
  }

  @Override
  public boolean canRunInBackground() {
    return true;
  }

  @Override
  public @Nullable ImageDescriptor getImageDescriptor() {
    return null;
  }
}
