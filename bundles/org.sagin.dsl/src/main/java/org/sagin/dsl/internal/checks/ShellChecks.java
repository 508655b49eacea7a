package org.sagin.dsl.internal.checks;

import java.util.List;
import java.util.stream.IntStream;
import org.sagin.dsl.Findings;
import org.sagin.dsl.Problem;
import org.sagin.dsl.Span;
import org.sagin.dsl.Spans;
import org.sagin.dsl.Wording;
import org.sagin.model.scenario.Constellation;
import org.sagin.model.scenario.Scenario;

/** Checks that a Walker shell's numbers go together. */
final class ShellChecks {
  private ShellChecks() {}

  static void run(Scenario scenario, Findings findings) {
    for (Constellation shell : scenario.getConstellations()) {
      if (shell.getElements() == null
          && findings.isSound(shell.getSatellites())
          && findings.isSound(shell.getPlanes())) {
        planes(shell, findings);
        phasing(shell, findings);
      }
    }
  }

  private static void planes(Constellation shell, Findings findings) {
    int satellites = (int) shell.getSatellites().getValue();
    int planes = (int) shell.getPlanes().getValue();
    if (satellites % planes == 0) {
      return;
    }
    List<String> divisors =
        IntStream.concat(
                IntStream.iterate(planes, n -> n > 0, n -> n - 1)
                    .filter(n -> satellites % n == 0)
                    .limit(1),
                IntStream.rangeClosed(planes, satellites).filter(n -> satellites % n == 0).limit(1))
            .mapToObj(Integer::toString)
            .toList();
    int below = satellites - satellites % planes;
    List<String> multiples =
        IntStream.of(below, below + planes).filter(n -> n > 0).mapToObj(Integer::toString).toList();
    Span span = Spans.of(shell.getPlanes());
    Problem problem =
        Problem.error(
                "uneven-planes",
                span,
                satellites + " satellites do not divide into " + planes + " planes")
            .withHint(
                "use "
                    + Wording.either(divisors)
                    + " planes, or "
                    + Wording.either(multiples)
                    + " satellites");
    for (String divisor : divisors) {
      problem = problem.withFix("Use " + divisor + " planes", span, divisor);
    }
    for (String multiple : multiples) {
      problem =
          problem.withFix(
              "Use " + multiple + " satellites", Spans.of(shell.getSatellites()), multiple);
    }
    findings.add(shell.getPlanes(), problem);
  }

  private static void phasing(Constellation shell, Findings findings) {
    if (!findings.isSound(shell.getPlanes()) || !findings.isSound(shell.getPhasing())) {
      return;
    }
    int planes = (int) shell.getPlanes().getValue();
    int phasing = (int) shell.getPhasing().getValue();
    if (phasing >= planes) {
      String same = Integer.toString(phasing % planes);
      findings.add(
          shell.getPhasing(),
          Problem.error(
                  "out-of-range",
                  Spans.of(shell.getPhasing()),
                  "`phasing` must be less than the " + planes + " planes, not " + phasing)
              .withHint("phasing " + same + " gives the same pattern")
              .withReplacement(same));
    }
  }
}
