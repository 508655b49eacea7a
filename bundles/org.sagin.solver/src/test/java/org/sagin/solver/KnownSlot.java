package org.sagin.solver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A slot of tests/data/slots, with the most that can be served and HiGHS's brackets. */
public record KnownSlot(String name, int served, Bracket total, Bracket transmission) {
  private static final Path FOLDER = Path.of(System.getProperty("sagin.root"), "tests/data/slots");
  private static final String BRACKET = "\\{\"atLeastS\": ([^,]+), \"atMostS\": ([^}]+)\\}";
  private static final Pattern ENTRY =
      Pattern.compile(
          "\"([^\"]+)\": \\{\"served\": (\\d+), \"total\": %s, \"transmission\": %s"
              .formatted(BRACKET, BRACKET));

  /** The optimum lies between a proven bound and the best known value. */
  public record Bracket(double atLeast, double atMost) {}

  public static List<KnownSlot> all() {
    try {
      String expected = Files.readString(FOLDER.resolve("expected.json"));
      return ENTRY.matcher(expected).results().map(KnownSlot::parse).toList();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  public static SlotProblem load(String name) {
    return SlotJson.readProblem(FOLDER.resolve(name + ".json"));
  }

  public SlotProblem problem() {
    return load(name);
  }

  public boolean isTiny() {
    return name.startsWith("tiny");
  }

  public Bracket optimum(Objective objective) {
    return objective == Objective.TOTAL ? total : transmission;
  }

  @Override
  public String toString() {
    return name;
  }

  private static KnownSlot parse(MatchResult entry) {
    return new KnownSlot(
        entry.group(1), Integer.parseInt(entry.group(2)), bracket(entry, 3), bracket(entry, 5));
  }

  private static Bracket bracket(MatchResult entry, int group) {
    return new Bracket(
        Double.parseDouble(entry.group(group)), Double.parseDouble(entry.group(group + 1)));
  }
}
