package org.sagin.bench;

import java.nio.file.Path;
import org.sagin.formats.Flights;

/** Loads a track file several times, and prints the seconds of the quickest load. */
public final class TrackLoader {
  /** A small file is loaded until the code is as warm as a large one makes it. */
  private static final int LOADS_OF_A_SMALL_FILE = 10;

  private static final int LOADS_OF_A_LARGE_FILE = 2;
  private static final int LARGE = 1_000_000;

  private TrackLoader() {}

  /** Takes the file and its number of rows, all of which must be read. */
  public static void main(String[] args) {
    int rows = Integer.parseInt(args[1]);
    long best = Long.MAX_VALUE;
    for (int i = rows < LARGE ? LOADS_OF_A_SMALL_FILE : LOADS_OF_A_LARGE_FILE; i > 0; i--) {
      long began = System.nanoTime();
      long read = Flights.read(Path.of(args[0]), "Tracks", null).account().read();
      best = Math.min(best, System.nanoTime() - began);
      if (read != rows) {
        throw new IllegalStateException("read " + read + " of " + rows + " rows");
      }
    }
    System.out.println(best / 1e9);
  }
}
