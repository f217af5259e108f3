package org.quench.operator.plantpath.internal;

import java.util.Arrays;

/** Moves of one operation each, with their estimates. */
final class MoveList {
  int size;

  /** The best estimate of a move that is not forbidden. No worse move will be chosen. */
  long bestAllowed;

  int[] node = new int[64];
  int[] option = new int[64];
  int[] before = new int[64];
  long[] estimate = new long[64];
  boolean[] forbidden = new boolean[64];

  void clear() {
    size = 0;
    bestAllowed = Long.MAX_VALUE / 2;
  }

  void add(int moved, int toOption, int behind, long makespan, boolean isForbidden) {
    if (makespan > bestAllowed) {
      return;
    }
    bestAllowed = isForbidden ? bestAllowed : makespan;
    if (size == node.length) {
      node = Arrays.copyOf(node, 2 * size);
      option = Arrays.copyOf(option, 2 * size);
      before = Arrays.copyOf(before, 2 * size);
      estimate = Arrays.copyOf(estimate, 2 * size);
      forbidden = Arrays.copyOf(forbidden, 2 * size);
    }
    node[size] = moved;
    option[size] = toOption;
    before[size] = behind;
    estimate[size] = makespan;
    forbidden[size++] = isForbidden;
  }
}
