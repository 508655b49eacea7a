package org.sagin.solver;

/**
 * The {@link Association#EXHAUSTIVE} association refuses a slot. A caller that must go on can plan
 * that slot with {@link Association#OPTIMAL}, which finds the same plan within its gap.
 */
public final class TooManyLinkSetsException extends InputException {
  private static final long serialVersionUID = 1L;

  /** The message names the count. */
  public TooManyLinkSetsException(String message) {
    super(message);
  }
}
