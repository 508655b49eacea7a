package org.sagin.solver.internal.optimal;

/**
 * How the search spends its work. Its plans and bounds hold with either set.
 *
 * @param dropsArms whether a star's search first closes the arms that do not earn their price.
 *     Swaps alone keep them open, where they bid up terminals that nobody needs
 * @param keptShare the part of its share that a relay keeps, at least, through a sweep. One whose
 *     share collapses looks nearly free to every star at once, and the bound counts each one's gain
 * @param sweeps between two rounds of pricing
 * @param branchesOnStakes whether a doubtful link weighs by its own flow and price, rather than by
 *     its star's cost
 * @param sparesNarrowGaps whether the work of branching falls with the gap all the way, unless the
 *     user asks for a gap below the default
 */
record Tactics(
    boolean dropsArms,
    double keptShare,
    int sweeps,
    boolean branchesOnStakes,
    boolean sparesNarrowGaps) {

  /** Fixed, since users compare their results with those of earlier releases to the last digit. */
  private static final Tactics PLAIN = new Tactics(false, 0, 4, false, false);

  /** A weak feeder's price moves steeply with its share, so prices are slower to settle. */
  private static final Tactics DERATED = new Tactics(true, 0.75, 2, true, true);

  /**
   * In an overloaded part the price of serving has far to climb, and that takes the plain sweeps.
   */
  static Tactics of(boolean derated, MostServed served) {
    return derated && !served.isOverloaded() ? DERATED : PLAIN;
  }
}
