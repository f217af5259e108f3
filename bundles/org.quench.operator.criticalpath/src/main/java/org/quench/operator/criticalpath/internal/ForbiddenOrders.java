package org.quench.operator.criticalpath.internal;

/**
 * Until which move one node may not come before another again. The pairs are hashed, so that memory
 * stays linear; a rare collision only forbids or allows a move too many.
 */
final class ForbiddenOrders {
  private static final int BITS = 12;

  private final long[] until = new long[1 << BITS];
  private long moves;
  private long latest;

  void clear() {
    moves = latest;
  }

  void countMove() {
    latest = Math.max(latest, ++moves);
  }

  void forbid(int before, int after, int tenure) {
    until[slot(before, after)] = moves + tenure;
    latest = Math.max(latest, moves + tenure);
  }

  boolean isForbidden(int before, int after) {
    return until[slot(before, after)] > moves;
  }

  private static int slot(int before, int after) {
    return (before * 0x9e3779b1 + after * 0x7feb352d) >>> (Integer.SIZE - BITS);
  }
}
