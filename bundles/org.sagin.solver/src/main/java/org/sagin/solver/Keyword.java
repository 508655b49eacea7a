package org.sagin.solver;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A constant that scenarios, commands and result files spell as a lower-case word. */
public interface Keyword {
  /** The constant's Java name. */
  String name();

  /** The spelling that users see, such as {@code no-route}. */
  default String keyword() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant with this spelling. */
  static <E extends Enum<E> & Keyword> Optional<E> find(Class<E> type, String keyword) {
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> constant.keyword().equals(keyword))
        .findFirst();
  }
}
