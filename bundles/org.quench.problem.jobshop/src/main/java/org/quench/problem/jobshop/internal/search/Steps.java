package org.quench.problem.jobshop.internal.search;

import org.quench.space.shop.ShopSpace;

/**
 * Operations packed into one number each, and the loops that decode them.
 *
 * <p>Jobs and machines are both resources: jobs first, then machines. A state holds a time for
 * each. Decoding a step makes both of its resources wait for each other, then adds its duration.
 * Forwards that gives the times at which resources are free, and backwards the tails that follow
 * them.
 */
final class Steps {
  static final int MOST_RESOURCES = 1 << 16;

  private Steps() {}

  static long of(ShopSpace shop, int operation) {
    int job = shop.job(operation);
    long duration = shop.duration(operation);
    // An operation that takes no time takes no machine: it waits for its job twice.
    long machine = duration == 0 ? job : shop.jobs() + shop.machine(operation);
    return duration << 32 | machine << 16 | job;
  }

  /** The length of a state: a power of two, so that a mask can stand in for the range checks. */
  static int stateLength(int resources) {
    return Integer.highestOneBit(2 * resources - 1);
  }

  static void forwards(long[] steps, int from, int to, int[] state) {
    int mask = state.length - 1;
    for (int position = from; position < to; position++) {
      decode(steps[position], state, mask);
    }
  }

  static void backwards(long[] steps, int from, int to, int[] state) {
    int mask = state.length - 1;
    for (int position = to - 1; position >= from; position--) {
      decode(steps[position], state, mask);
    }
  }

  private static void decode(long step, int[] state, int mask) {
    int job = (int) step & mask;
    int machine = (int) step >>> 16 & mask;
    int end = Math.max(state[job], state[machine]) + (int) (step >>> 32);
    state[job] = end;
    state[machine] = end;
  }
}
