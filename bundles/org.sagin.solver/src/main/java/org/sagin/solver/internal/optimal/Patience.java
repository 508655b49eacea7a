package org.sagin.solver.internal.optimal;

import org.sagin.solver.SolverSettings;

/**
 * Says how long branching goes on, in counted work: longer while much is in doubt and the gap still
 * shrinks, and longer if the user asks for a small gap.
 */
final class Patience {
  /** The work that a gap of {@link #USUAL_GAP} is worth. */
  private static final long WORK = 120_000;

  private static final double USUAL_GAP = 5e-3;
  private static final double LEAST_PART = 0.3;
  private static final double MOST_PARTS = 8;

  /** The gap counts as shrinking when it falls to this part of what it was. */
  private static final double PROGRESS = 0.9;

  /** A gap that is worked on even when it shrinks no more. */
  private static final double TOO_WIDE = 0.04;

  private final Effort effort;
  private final double work;
  private final double leastPart;
  private final long rootWork;
  private final long began;
  private long progressAt;
  private double gapThen = Double.POSITIVE_INFINITY;

  /** Starts once the root, which took so much work, is done. */
  Patience(Effort effort, double askedGap, Tactics tactics, long rootWork) {
    this.effort = effort;
    leastPart =
        tactics.sparesNarrowGaps() && askedGap >= SolverSettings.DEFAULT.gap() ? 0 : LEAST_PART;
    this.rootWork = rootWork;
    work = WORK * Math.max(1, SolverSettings.DEFAULT.gap() / Math.max(askedGap, 1e-6));
    began = effort.spent();
  }

  /** Whether one more branching, which takes about half the root's work, is worth it. */
  boolean lasts(double gap) {
    if (gap < PROGRESS * gapThen || gap > TOO_WIDE) {
      gapThen = gap;
      progressAt = effort.spent();
    }
    double doubt = gap / USUAL_GAP;
    double allowed = work * Math.max(leastPart, Math.min(MOST_PARTS, doubt * doubt));
    return effort.spent() - began + rootWork / 2 < allowed
        && effort.spent() - progressAt < Math.max(work / 2, (double) rootWork)
        && !effort.timeIsUp();
  }
}
