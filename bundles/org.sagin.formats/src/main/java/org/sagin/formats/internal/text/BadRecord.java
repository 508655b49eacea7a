package org.sagin.formats.internal.text;

/** A fault in one record, which is skipped and counted while the rest of the file is read. */
public final class BadRecord extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final String value;

  /**
   * Describes the fault.
   *
   * @param reason a phrase that follows a count, such as {@code with an unreadable time}
   * @param value the text at fault, or an empty one
   */
  public BadRecord(String reason, String value) {
    super(reason, null, false, false);
    this.reason = reason;
    this.value = value;
  }

  String reason() {
    return reason;
  }

  String value() {
    return value;
  }
}
