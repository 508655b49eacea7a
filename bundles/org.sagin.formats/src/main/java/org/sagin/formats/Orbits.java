package org.sagin.formats;

import java.nio.file.Path;
import java.util.List;
import org.sagin.formats.internal.orbits.ElementSets;
import org.sagin.formats.internal.text.Source;
import org.sagin.network.ElementSet;

/** Reads element sets: TLE in two or three lines, and OMM as CSV, JSON, XML or KVN. */
public final class Orbits {
  private Orbits() {}

  /**
   * Every sound set in the file's order, several for one satellite too.
   *
   * @throws ImportException if the file cannot be read or holds no sound set
   */
  public static Imported<List<ElementSet>> read(Path file) {
    return Source.read(file, Limits.DATA_BYTES, ElementSets::read);
  }
}
