package org.sagin.dsl.settings;

import java.util.Arrays;
import java.util.List;

/** What a number measures, and so which units it may have. */
public enum Dimension {
  LENGTH("a length"),
  DURATION("a duration"),
  ANGLE("an angle"),
  FREQUENCY("a frequency"),
  POWER("a power"),
  SPEED("a speed"),
  DATA("an amount of data"),
  /** Data that may also be counted in packets. */
  SIZE("a size"),
  LEVEL("a level"),
  GAIN("an antenna gain"),
  SHARE("a percentage"),
  NOISE("a noise density"),
  COUNT("a whole number"),
  NUMBER("a plain number");

  private final String noun;

  Dimension(String noun) {
    this.noun = noun;
  }

  /** Its name in a sentence, such as "a length". */
  public String noun() {
    return noun;
  }

  /** Its units; none for a plain number. */
  public List<Unit> units() {
    return Arrays.stream(Unit.values()).filter(this::takes).toList();
  }

  public boolean takes(Unit unit) {
    return unit.dimension() == this
        || (this == SIZE && unit.dimension() == DATA)
        || (this == GAIN && unit == Unit.DECIBEL);
  }

  public boolean needsUnit() {
    return this != COUNT && this != NUMBER;
  }
}
