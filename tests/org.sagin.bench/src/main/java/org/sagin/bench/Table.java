package org.sagin.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A Markdown table whose columns line up in a terminal too. */
final class Table {
  private static final MathContext DIGITS = new MathContext(3);

  private final List<List<String>> rows = new ArrayList<>();

  Table(String... headings) {
    rows.add(List.of(headings));
  }

  /** Adds a row. A {@code double} gets three digits, and NaN a dash. */
  void row(Object... cells) {
    rows.add(
        Stream.of(cells)
            .map(cell -> cell instanceof Double value ? number(value) : cell.toString())
            .toList());
  }

  static String number(double value) {
    return Double.isFinite(value) ? BigDecimal.valueOf(value).round(DIGITS).toPlainString() : "-";
  }

  String markdown() {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    List<String> lines = new ArrayList<>();
    rows.forEach(row -> lines.add(line(row, widths)));
    lines.add(1, line(IntStream.of(widths).mapToObj("-"::repeat).toList(), widths));
    return String.join("\n", lines);
  }

  private static String line(List<String> cells, int[] widths) {
    return IntStream.range(0, widths.length)
        .mapToObj(i -> cells.get(i) + " ".repeat(widths[i] - cells.get(i).length()))
        .collect(Collectors.joining(" | ", "| ", " |"));
  }
}
