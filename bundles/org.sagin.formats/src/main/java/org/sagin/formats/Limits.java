package org.sagin.formats;

/** The sizes past which input is refused. Each is well above real use. */
public final class Limits {
  /** Satellites in a scenario, and so in one file. */
  public static final int SATELLITES = 200_000;

  /** Element sets in one file, which may hold many for a satellite. */
  public static final int ELEMENT_SETS = 2_000_000;

  /** Aircraft in a scenario, and so in one file. */
  public static final int AIRCRAFT = 500_000;

  /** Fixes in one file. */
  public static final int FIXES = 100_000_000;

  /** Sites or airports in one file. */
  public static final int SITES = 500_000;

  /** Slots in a scenario. */
  public static final int SLOTS = 10_000_000;

  /** The unpacked size of a data file. */
  public static final long DATA_BYTES = 3L << 30;

  /**
   * How many times its own size a packed file may unpack to, once past 100 MiB. Real data: 5 to 30.
   */
  public static final int PACKING_RATIO = 200;

  /** The size of a text that is read whole, such as a scenario. */
  public static final long TEXT_BYTES = 32L << 20;

  /** Characters in a line, a row of a table or one value. */
  public static final int LINE_CHARACTERS = 1 << 20;

  /** Levels of nesting in JSON and XML. */
  public static final int DEPTH = 100;

  private Limits() {}
}
