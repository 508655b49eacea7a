package org.sagin.report;

/** What results say that they were made by. */
public final class Product {
  public static final String NAME = "SAGIN Studio";

  /** The version of the build, without its qualifier. A test holds the two together. */
  public static final String VERSION = "0.1.0";

  /** The name and the version. */
  public static final String TITLE = NAME + " " + VERSION;

  private Product() {}
}
