package org.sagin.generator.study;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/**
 * File names for figures that are plain and distinct on every system, whatever studies are called.
 */
final class FigureNames {
  private static final int LONGEST = 80;

  private final Set<String> taken = new HashSet<>();

  String next(String study) {
    String plain = study.replaceAll("[^A-Za-z0-9_]", "_");
    plain = plain.substring(0, Math.min(plain.length(), LONGEST));
    if (plain.matches("(?i)|con|prn|aux|nul|(com|lpt)[0-9]")) {
      // Windows keeps these for devices.
      plain += "_";
    }
    String name = plain;
    for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
      name = plain + "-" + n;
    }
    return name + ".svg";
  }
}
