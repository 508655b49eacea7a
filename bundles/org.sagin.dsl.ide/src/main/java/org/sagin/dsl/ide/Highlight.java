package org.sagin.dsl.ide;

/** A piece of text with a colour of its own. */
public record Highlight(TextRange span, Style style) {
  /** What a piece of text is. The same word can be a keyword in one place and a name in another. */
  public enum Style {
    KEYWORD,
    SETTING,
    CHOICE,
    DECLARATION,
    REFERENCE,
    NUMBER,
    UNIT,
    STRING,
    COMMENT
  }
}
