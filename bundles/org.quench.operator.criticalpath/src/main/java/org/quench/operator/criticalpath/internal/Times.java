package org.quench.operator.criticalpath.internal;

/** Arithmetic on times. */
final class Times {
  /** Below every time, and still so after any sum of durations is added to it. */
  static final long NEVER = Long.MIN_VALUE / 4;

  private Times() {}

  /** Java 17 compiles Math.max of longs to a branch, which the data here would mispredict. */
  static long max(long a, long b) {
    long difference = a - b;
    return a - (difference & (difference >> 63));
  }
}
