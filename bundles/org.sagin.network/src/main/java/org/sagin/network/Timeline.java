package org.sagin.network;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.OptionalInt;
import org.sagin.solver.InputException;

/** A scenario's time, cut into slots. Slot k is a snapshot at {@code start + k × slot}. */
public record Timeline(Instant start, Duration duration, Duration slot) implements Serializable {
  public static final Duration DEFAULT_SLOT = Duration.ofSeconds(15);

  /** The most slots that a timeline may have. */
  public static final int MAX_SLOTS = 100_000_000;

  public Timeline {
    if (duration.compareTo(Duration.ZERO) <= 0 || slot.compareTo(Duration.ZERO) <= 0) {
      throw new InputException("the duration and the slot must be longer than 0 s");
    }
    if (duration.dividedBy(MAX_SLOTS).compareTo(slot) > 0) {
      throw new InputException(
          "the time holds more than " + MAX_SLOTS + " slots: shorten it, or lengthen the slot");
    }
  }

  /** How many slots start before the end. */
  public int slots() {
    return slotsIn(duration.minusNanos(1)) + 1;
  }

  /** The first instant that is no longer part of the scenario. */
  public Instant end() {
    return start.plus(duration);
  }

  public Instant timeOf(int index) {
    return start
        .plusSeconds(Math.multiplyExact(slot.toSeconds(), index))
        .plusNanos((long) slot.toNanosPart() * index);
  }

  /** The slot that holds an instant, if the scenario does. */
  public OptionalInt slotOf(Instant time) {
    return time.isBefore(start) || !time.isBefore(end())
        ? OptionalInt.empty()
        : OptionalInt.of(slotsIn(Duration.between(start, time)));
  }

  /** Duration divides through BigDecimal, which is only needed past 292 years. */
  private int slotsIn(Duration span) {
    return Math.max(span.toSeconds(), slot.toSeconds()) < Long.MAX_VALUE / 1_000_000_000
        ? (int) (span.toNanos() / slot.toNanos())
        : (int) span.dividedBy(slot);
  }
}
