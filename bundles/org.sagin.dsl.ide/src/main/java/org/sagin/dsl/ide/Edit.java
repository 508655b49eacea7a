package org.sagin.dsl.ide;

import java.util.List;
import org.sagin.dsl.Problem;

/** Replaces a span. A list of edits is in the order of the text, and its spans do not overlap. */
public record Edit(TextRange span, String text) {
  public static Edit of(Problem.Fix fix) {
    return new Edit(new TextRange(fix.span().offset(), fix.span().end()), fix.replacement());
  }

  /** The shortest single edit that turns one text into another. */
  public static Edit between(String from, String to) {
    int most = Math.min(from.length(), to.length());
    int head = 0;
    while (head < most && from.charAt(head) == to.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < most
        && from.charAt(from.length() - 1 - tail) == to.charAt(to.length() - 1 - tail)) {
      tail++;
    }
    return new Edit(
        new TextRange(head, from.length() - tail), to.substring(head, to.length() - tail));
  }

  /** The text after all the edits. */
  public static String apply(List<Edit> edits, String text) {
    var result = new StringBuilder();
    int done = 0;
    for (Edit edit : edits) {
      result.append(text, done, edit.span.start()).append(edit.text);
      done = edit.span.end();
    }
    return result.append(text, done, text.length()).toString();
  }
}
