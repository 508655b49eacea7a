package org.sagin.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * What an import read, what it skipped and why, and what it had to assume.
 *
 * @param format the format that the content showed, such as {@code TLE}
 * @param summary what was read, such as {@code 80 element sets of 80 satellites}
 * @param read the number of element sets, fixes, departures, sites or airports that were kept
 * @param notes how the file was understood, where that is worth knowing
 * @param guesses assumptions that the file does not confirm, which deserve a warning
 */
public record Account(
    Path file,
    String format,
    String summary,
    long read,
    List<Skipped> skipped,
    List<String> notes,
    List<String> guesses) {

  public Account {
    skipped = List.copyOf(skipped);
    notes = List.copyOf(notes);
    guesses = List.copyOf(guesses);
  }

  /**
   * Records that were left out for one reason.
   *
   * @param reason a phrase that follows the count, such as {@code with a bad checksum}
   * @param lines the first few lines on which they stand
   * @param damaged whether they are faulty; rows without a position, say, are ordinary
   */
  public record Skipped(String reason, long count, List<Long> lines, boolean damaged) {
    public Skipped {
      lines = List.copyOf(lines);
    }

    /** For example {@code skipped 2 with a bad checksum (lines 4, 9)}. */
    public String describe() {
      String text = String.format(Locale.ROOT, "skipped %,d %s", count, reason);
      if (lines.isEmpty()) {
        return text;
      }
      String list = lines.stream().map(String::valueOf).collect(Collectors.joining(", "));
      if (lines.size() == 1) {
        return text + " (line " + list + ")";
      }
      return text + " (lines " + list + (count > lines.size() ? ", ...)" : ")");
    }
  }

  /** The number of records left out, for whatever reason. */
  public long skippedCount() {
    return skipped.stream().mapToLong(Skipped::count).sum();
  }

  /** The whole account as lines of text, starting with what was read. */
  public List<String> describe() {
    List<String> lines = new ArrayList<>();
    lines.add("read " + summary + " (" + format + ")");
    skipped.forEach(entry -> lines.add(entry.describe()));
    lines.addAll(notes);
    lines.addAll(guesses);
    return lines;
  }

  /** Those lines of {@link #describe} that deserve a warning: damaged records, and guesses. */
  public List<String> warnings() {
    List<String> lines = new ArrayList<>();
    skipped.stream().filter(Skipped::damaged).forEach(entry -> lines.add(entry.describe()));
    lines.addAll(guesses);
    return lines;
  }
}
