package org.sagin.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.sagin.dsl.ide.Highlight;
import org.sagin.dsl.ide.Highlight.Style;

/** Colours as semantic tokens, of the standard types that every theme knows. */
final class Colours {
  static final SemanticTokensLegend LEGEND =
      new SemanticTokensLegend(Stream.of(Style.values()).map(Colours::type).toList(), List.of());

  private Colours() {}

  private static String type(Style style) {
    return switch (style) {
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case SETTING -> SemanticTokenTypes.Property;
      case CHOICE -> SemanticTokenTypes.EnumMember;
      case DECLARATION -> SemanticTokenTypes.Class;
      case REFERENCE -> SemanticTokenTypes.Variable;
      case NUMBER -> SemanticTokenTypes.Number;
      case UNIT -> SemanticTokenTypes.Type;
      case STRING -> SemanticTokenTypes.String;
      case COMMENT -> SemanticTokenTypes.Comment;
    };
  }

  /** Each token counts from the one before it, and none may span lines. */
  static SemanticTokens of(OpenFile file) {
    List<Integer> data = new ArrayList<>();
    var last = new Position(0, 0);
    for (Highlight highlight : file.draft().highlights()) {
      Range range = file.lines().range(highlight.span());
      int type = LEGEND.getTokenTypes().indexOf(type(highlight.style()));
      for (int line = range.getStart().getLine(); line <= range.getEnd().getLine(); line++) {
        int from = line == range.getStart().getLine() ? range.getStart().getCharacter() : 0;
        int to =
            line == range.getEnd().getLine()
                ? range.getEnd().getCharacter()
                : file.lines().length(line);
        if (from < to) {
          int step = line == last.getLine() ? from - last.getCharacter() : from;
          data.addAll(List.of(line - last.getLine(), step, to - from, type, 0));
          last = new Position(line, from);
        }
      }
    }
    return new SemanticTokens(data);
  }
}
