package org.sagin.solver;

/**
 * A fault in what the user gave. The message is complete and fit to show: it carries the values,
 * then advice. Front ends print it without a stack trace.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
