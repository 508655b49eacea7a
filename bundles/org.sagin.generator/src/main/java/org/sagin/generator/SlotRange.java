package org.sagin.generator;

import java.io.Serializable;
import org.sagin.network.Timeline;
import org.sagin.solver.InputException;

/** The slots from {@code first} to {@code last}, both included. */
public record SlotRange(int first, int last) implements Serializable {
  public SlotRange {
    if (first < 0 || last < first) {
      throw new IllegalArgumentException("no slots lie in " + first + ".." + last);
    }
  }

  public static SlotRange all(Timeline timeline) {
    return new SlotRange(0, timeline.slots() - 1);
  }

  public int count() {
    return last - first + 1;
  }

  /**
   * This range, if the timeline has all of it.
   *
   * @throws InputException if not
   */
  public SlotRange within(Timeline timeline) {
    if (last >= timeline.slots()) {
      throw new InputException(
          "there is no slot " + last + ": the scenario has slots 0.." + (timeline.slots() - 1));
    }
    return this;
  }
}
