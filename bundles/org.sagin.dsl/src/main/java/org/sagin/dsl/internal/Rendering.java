package org.sagin.dsl.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.sagin.dsl.Problem;
import org.sagin.dsl.Span;
import org.sagin.dsl.settings.Numbers;

/** Lays a problem out for a terminal, in the manner of rustc. */
public final class Rendering {
  /** How much of a long line is shown on each side of the start of the fault. */
  private static final int CONTEXT = 100;

  private static final String CUT = "...";

  private static final int MOST_SHOWN = 50;

  private Rendering() {}

  public static String of(List<Problem> problems) {
    List<Problem> shown =
        problems.size() <= MOST_SHOWN
            ? problems
            : problems.stream()
                .sorted(Comparator.comparing(Problem::severity))
                .limit(MOST_SHOWN)
                .toList();
    int more = problems.size() - shown.size();
    return shown.stream().map(Rendering::of).collect(Collectors.joining("\n\n"))
        + (more == 0 ? "" : "\n\nand " + Numbers.count(more) + " more");
  }

  public static String of(Problem problem) {
    Span span = problem.span();
    Span line = span.lineSpan();
    String text = span.source().text();
    int from = Math.max(line.offset(), span.offset() - CONTEXT);
    int to = Math.min(line.end(), span.offset() + CONTEXT);
    String before =
        (from > line.offset() ? CUT : "") + visible(text.substring(from, span.offset()));
    String marked = visible(text.substring(span.offset(), Math.min(span.end(), to)));
    String rest = visible(text.substring(span.offset(), to)) + (to < line.end() ? CUT : "");
    String number = Integer.toString(span.line());
    List<String> lines = new ArrayList<>();
    lines.add(
        visible(
            String.format(
                Locale.ROOT,
                "%s:%s:%d: %s[%s]: %s",
                span.source().name(),
                number,
                span.column(),
                problem.severity().name().toLowerCase(Locale.ROOT),
                problem.code(),
                problem.message())));
    if (!text.isBlank()) {
      lines.add(("  " + number + " | " + before + rest).stripTrailing());
      lines.add(
          " ".repeat(number.length() + 2)
              + " | "
              + " ".repeat(width(before))
              + "^".repeat(Math.max(1, width(marked))));
    }
    if (problem.hint() != null) {
      lines.add("  help: " + visible(problem.hint()));
    }
    return String.join("\n", lines);
  }

  /** Keeps a file's control characters from the terminal, and carets under their text. */
  private static String visible(String text) {
    return text.replace("\t", "    ").replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "\uFFFD");
  }

  /** The columns that a terminal gives to text: none to an accent, two to an ideograph. */
  private static int width(String text) {
    return text.codePoints()
        .map(c -> Character.getType(c) == Character.NON_SPACING_MARK ? 0 : isWide(c) ? 2 : 1)
        .sum();
  }

  private static boolean isWide(int c) {
    return (c >= 0x3000 && c <= 0xD7A3) || c >= 0x1F300;
  }
}
