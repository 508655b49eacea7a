package org.sagin.formats.internal.text;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.sagin.formats.Limits;

/** A source's lines, numbered, stripped and of bounded length, without the blank ones. */
public final class Lines {
  private final Source source;
  private final Reader text;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int limit;
  private long number;

  public Lines(Source source) throws IOException {
    this.source = source;
    this.text = source.open();
  }

  /** The number of the line last given, from 1. */
  public long number() {
    return number;
  }

  /** The next line that is not blank, or null at the end. */
  public @Nullable String next() throws IOException {
    while (advance()) {
      String stripped = line.isEmpty() ? "" : line.toString().strip();
      if (!stripped.isEmpty()) {
        return stripped;
      }
    }
    return null;
  }

  private boolean advance() throws IOException {
    line.setLength(0);
    number++;
    while (limit >= 0) {
      int start = position;
      while (position < limit && buffer[position] != '\n') {
        position++;
      }
      line.append(buffer, start, position - start);
      source.checkCount(line.length(), Limits.LINE_CHARACTERS, "characters in a line", number);
      if (position++ < limit) {
        return true;
      }
      position = 0;
      limit = text.read(buffer);
    }
    return !line.isEmpty();
  }
}
