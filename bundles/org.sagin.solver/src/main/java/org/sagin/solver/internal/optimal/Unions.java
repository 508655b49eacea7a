package org.sagin.solver.internal.optimal;

import java.util.Arrays;

/** Disjoint sets of the integers below a limit. */
final class Unions {
  private final int[] parent;

  Unions(int size) {
    parent = new int[size];
    Arrays.setAll(parent, member -> member);
  }

  int size() {
    return parent.length;
  }

  /** The least member of this one's set. */
  int root(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  void join(int one, int other) {
    int first = root(one);
    int second = root(other);
    parent[Math.max(first, second)] = Math.min(first, second);
  }
}
