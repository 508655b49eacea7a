package org.sagin.bench;

import java.io.IOException;

/** One part of the benchmark, which prints its own tables. {@link Main} lists them all. */
interface Part {
  /** The word that chooses this part on the command line. */
  String name();

  /** A line that says what is measured. */
  String title();

  void run(Bench bench) throws IOException, InterruptedException;
}
