package org.sagin.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and refuses a wrong one in a user's words. */
final class Arguments {
  private Arguments() {}

  /** An empty name is refused: it is usually a script's unset variable. */
  static Path path(String text) {
    if (text.isEmpty()) {
      throw new TypeConversionException("the name is empty");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      boolean ascii = text.chars().allMatch(letter -> letter < 128);
      throw new TypeConversionException(
          "'"
              + text
              + "' cannot name a file here"
              + (ascii ? "" : "; use a UTF-8 locale, as with LC_ALL=C.UTF-8"));
    }
  }

  static <T> T whole(String text, Function<String, T> parse) {
    try {
      return parse.apply(text);
    } catch (NumberFormatException e) {
      throw new TypeConversionException(
          "'" + text + (text.matches("[-+]?\\d+") ? "' is too large" : "' is not a whole number"));
    }
  }

  /** Checks the shape of a {@code --set}. Its path and value are the scenario's to judge. */
  static final class Setting implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      if (text.indexOf('=') < 1) {
        throw new TypeConversionException(
            "'" + text + "' is not PATH=VALUE, as in \"Leo.altitude=550 km\"");
      }
      return text;
    }
  }
}
