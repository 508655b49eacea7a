package org.sagin.dsl.ide;

import java.nio.file.Path;

/** Where a name or a file name leads. */
public sealed interface Definition {
  /** The text that the user clicked on. */
  TextRange origin();

  /** A declaration in the same scenario. */
  record InText(TextRange origin, TextRange target) implements Definition {}

  /** An imported file. */
  record InFile(TextRange origin, Path file) implements Definition {}
}
