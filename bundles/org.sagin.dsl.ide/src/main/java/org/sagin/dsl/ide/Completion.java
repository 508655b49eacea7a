package org.sagin.dsl.ide;

import java.util.List;

/**
 * A proposal for the text at the caret.
 *
 * @param label what the list shows, and what typing is matched against
 * @param detail a few words beside the label
 * @param replaced the begun word that {@code text} takes the place of
 * @param text what to insert; its further lines are not yet indented, and end in a line feed
 * @param blanks the parts of {@code text} that the user will want to type over, in order
 */
public record Completion(
    String label,
    String detail,
    Kind kind,
    TextRange replaced,
    String text,
    List<TextRange> blanks) {
  /** Whether what the user has typed begins the label or the inserted text, in any case. */
  public boolean matches(String typed) {
    return label.regionMatches(true, 0, typed, 0, typed.length())
        || text.regionMatches(true, 0, typed, 0, typed.length());
  }
}
