package org.sagin.solver.internal;

/** The indices of an array, grouped by the key that stands at each. */
public final class Buckets {
  private static final int[] EMPTY = {};

  private final int[][] members;

  /** Groups indices by their keys, which lie below {@code count}. Negative keys are left out. */
  public Buckets(int count, int[] keys) {
    int[] sizes = new int[count];
    for (int key : keys) {
      if (key >= 0) {
        sizes[key]++;
      }
    }
    members = new int[count][];
    for (int key = 0; key < count; key++) {
      members[key] = sizes[key] == 0 ? EMPTY : new int[sizes[key]];
    }
    for (int index = keys.length - 1; index >= 0; index--) {
      if (keys[index] >= 0) {
        members[keys[index]][--sizes[keys[index]]] = index;
      }
    }
  }

  /** The indices that have this key, ascending. The array is shared: do not change it. */
  public int[] of(int key) {
    return members[key];
  }
}
