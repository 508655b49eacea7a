package org.sagin.dsl;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * The problems found so far, and the elements that they make unusable. A check skips what is not
 * sound, so that one mistake gives one message.
 */
public final class Findings {
  private static final int FLOOD = 100;

  private final Set<Problem> problems = new LinkedHashSet<>();
  private final Set<EObject> faulty = new HashSet<>();

  /** Adds a problem. If it is an error, the culprit and all that hold it are no longer sound. */
  public void add(EObject culprit, Problem problem) {
    problems.add(problem);
    for (EObject part = culprit; part != null && problem.isError(); part = part.eContainer()) {
      faulty.add(part);
    }
  }

  /** Adds a problem that leaves every element usable. */
  public void add(Problem problem) {
    problems.add(problem);
  }

  /** Whether an element is there, with no error in it. */
  public boolean isSound(@Nullable EObject element) {
    return element != null && !faulty.contains(element);
  }

  /** Whether there are more problems than anyone will read, so that slow advice can be left out. */
  public boolean isFlooded() {
    return problems.size() >= FLOOD;
  }

  public boolean hasErrors() {
    return problems.stream().anyMatch(Problem::isError);
  }

  /** In the order of the text. */
  public List<Problem> problems() {
    return problems.stream()
        .sorted(
            Comparator.comparing((Problem problem) -> problem.span().source().name())
                .thenComparingInt(problem -> problem.span().offset()))
        .toList();
  }
}
