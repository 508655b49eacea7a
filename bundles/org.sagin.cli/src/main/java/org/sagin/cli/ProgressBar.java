package org.sagin.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongSupplier;
import org.sagin.generator.Progress;
import org.sagin.report.text.Words;

/**
 * Shows progress on standard error. On a terminal it is one line, drawn over and wiped at the end.
 * In a log it is a plain line for each tenth of the work, and none for a short job.
 */
final class ProgressBar implements Progress, AutoCloseable {
  private static final int CELLS = 24;
  private static final long TERMINAL_PAUSE_MILLIS = 100;
  private static final long LOG_PAUSE_MILLIS = 3000;

  private final PrintWriter err;
  private final String unit;
  private final boolean terminal;
  private final LongSupplier clockMillis;
  private long began;
  private long doneAtFirst = -1;
  private long lastShown;
  private long lastTenth;
  private int width;

  /** A bar that counts things with this plural name, such as {@code slots}. */
  ProgressBar(PrintWriter err, String unit) {
    this(err, unit, errorIsTerminal(), () -> System.nanoTime() / 1_000_000);
  }

  ProgressBar(PrintWriter err, String unit, boolean terminal, LongSupplier clockMillis) {
    this.err = err;
    this.unit = unit;
    this.terminal = terminal;
    this.clockMillis = clockMillis;
  }

  @Override
  public void advance(long done, long total) {
    long now = clockMillis.getAsLong();
    if (doneAtFirst < 0) {
      doneAtFirst = done;
      began = now;
      lastShown = now;
    }
    if (total == 0 || now - lastShown < (terminal ? TERMINAL_PAUSE_MILLIS : LOG_PAUSE_MILLIS)) {
      return;
    }
    if (terminal) {
      int filled = (int) (CELLS * done / total);
      draw("[" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + state(done, total, now));
      lastShown = now;
    } else if (10 * done / total > lastTenth) {
      err.println(state(done, total, now));
      lastTenth = 10 * done / total;
      lastShown = now;
    }
  }

  @Override
  public void close() {
    if (width > 0) {
      err.print("\r" + " ".repeat(width) + "\r");
      err.flush();
      width = 0;
    }
  }

  private String state(long done, long total, long now) {
    String state =
        100 * done / total + " %, " + Words.count(done) + " of " + Words.count(total) + " " + unit;
    if (done == doneAtFirst || done == total) {
      return state;
    }
    double seconds = (now - began) / 1000.0 * (total - done) / (done - doneAtFirst);
    return state + ", " + Words.duration(Math.ceil(seconds)) + " left";
  }

  private void draw(String line) {
    width = Math.max(width, line.length());
    err.print("\r" + line + " ".repeat(width - line.length()));
    err.flush();
  }

  /** Java only knows whether input and output are a terminal. Linux can tell about errors too. */
  @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
  private static boolean errorIsTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return System.console() != null;
    }
  }
}
