package org.sagin.dsl.ide;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an editor shows over a piece of text: a title, a table of figures, and sentences below it.
 *
 * @param rows each a label and a value, or else a label, some figures and their unit
 */
public record Hover(TextRange span, String title, List<List<String>> rows, List<String> notes) {
  /** All of it as plain text, with an empty line between its parts. */
  public String text() {
    return Stream.of(title, table(), String.join("\n", notes))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  /** The table for a fixed-width font, with its columns lined up. */
  public String table() {
    int[] widths = new int[columns()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    return rows.stream().map(row -> aligned(row, widths)).collect(Collectors.joining("\n"));
  }

  private int columns() {
    return rows.stream().mapToInt(List::size).max().orElse(0);
  }

  private static String aligned(List<String> row, int[] widths) {
    var line = new StringBuilder();
    for (int i = 0; i < row.size(); i++) {
      String padding = " ".repeat(widths[i] - row.get(i).length());
      boolean figure = i > 0 && i < widths.length - 1;
      line.append(figure ? padding + row.get(i) : row.get(i) + padding).append("   ");
    }
    return line.toString().stripTrailing();
  }
}
