package org.sagin.dsl.ide.lsp;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.sagin.dsl.ide.Edit;
import org.sagin.dsl.ide.TextRange;

/** Converts between offsets and the protocol's lines and columns, which both count UTF-16 units. */
final class Lines {
  private static final Pattern BREAK = Pattern.compile("\r\n|\r|\n");

  private final int[] starts;
  private final int[] ends;

  Lines(String text) {
    starts =
        IntStream.concat(IntStream.of(0), BREAK.matcher(text).results().mapToInt(m -> m.end()))
            .toArray();
    ends =
        IntStream.concat(
                BREAK.matcher(text).results().mapToInt(m -> m.start()), IntStream.of(text.length()))
            .toArray();
  }

  /** A position past the end of its line, or of the text, means that end. */
  int offset(Position position) {
    int line = Math.max(0, position.getLine());
    if (line >= starts.length) {
      return ends[ends.length - 1];
    }
    return starts[line] + Math.min(Math.max(0, position.getCharacter()), length(line));
  }

  int length(int line) {
    return ends[line] - starts[line];
  }

  Position position(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, offset - starts[line]);
  }

  Range range(TextRange span) {
    return new Range(position(span.start()), position(span.end()));
  }

  TextRange span(Range range) {
    int start = offset(range.getStart());
    return new TextRange(start, Math.max(start, offset(range.getEnd())));
  }

  List<TextEdit> edits(List<Edit> edits) {
    return edits.stream().map(edit -> new TextEdit(range(edit.span()), edit.text())).toList();
  }
}
