package org.sagin.solver.internal.optimal;

import java.util.Arrays;

/** Numbers some of the integers below a limit from 0, in the order in which they are met. */
final class Numbering {
  /** Each member's number plus one, so that a new array holds no member. */
  private final int[] numbers;

  private int[] members = new int[16];
  private int count;

  Numbering(int limit) {
    numbers = new int[limit];
  }

  int of(int member) {
    if (numbers[member] == 0) {
      if (count == members.length) {
        members = Arrays.copyOf(members, 2 * count);
      }
      members[count++] = member;
      numbers[member] = count;
    }
    return numbers[member] - 1;
  }

  int count() {
    return count;
  }

  /** Gives the members in order, and starts afresh. */
  int[] drain() {
    int[] drained = Arrays.copyOf(members, count);
    for (int member : drained) {
      numbers[member] = 0;
    }
    count = 0;
    return drained;
  }
}
