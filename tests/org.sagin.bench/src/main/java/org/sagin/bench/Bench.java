package org.sagin.bench;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the parts share.
 *
 * @param out for results, as Markdown
 * @param err for progress
 * @param scratch a folder for large inputs and results, removed at the end
 * @param quick whether only to show that everything runs, with figures that mean little
 * @param world a world-sized scenario on real data, where the user has named one
 */
record Bench(PrintWriter out, PrintWriter err, Path scratch, boolean quick, @Nullable Path world) {

  /** A file of the checkout. JMH's forks know it too. */
  static Path file(String path) {
    return Path.of(System.getProperty("sagin.root", ".")).resolve(path).toAbsolutePath();
  }

  /** Prints a paragraph among the results. */
  void say(String text) {
    out.println(text);
    out.println();
  }

  void print(Table table) {
    say(table.markdown());
  }
}
