package org.quench.problem.qap.internal;

import org.quench.space.assignment.AssignmentSpace;

/** The setup for an instance, from its size and from how even its matrices are. */
final class Auto {
  /** Beyond this, a budget of seconds pays for too few steps that each look at every swap. */
  private static final int MOST_FOR_TABU_SEARCH = 300;

  /** Where a few flows dominate, tabu search stays in its valley, and many short ones do better. */
  private static final double SPREAD_OF_AN_UNEVEN = 2;

  private static final int LEAST_PATIENCE = 30;

  private Auto() {}

  static String of(AssignmentSpace space) {
    int size = space.dimension();
    if (size > MOST_FOR_TABU_SEARCH) {
      return "sa";
    }
    boolean isUneven = Math.max(spread(space.a()), spread(space.b())) > SPREAD_OF_AN_UNEVEN;
    int patience = isUneven ? Math.max(LEAST_PATIENCE, size / 2) : 10 * size;
    return "pr(local=tabu(tenure=%s, patience=%s, rounds=1))"
        .formatted(Math.min(12, 1 + size / 2), patience);
  }

  /** The standard deviation of the entries' magnitudes, relative to their mean. */
  private static double spread(long[][] matrix) {
    double sum = 0;
    double squares = 0;
    for (long[] row : matrix) {
      for (long entry : row) {
        sum += Math.abs(entry);
        squares += (double) entry * entry;
      }
    }
    return sum == 0
        ? 0
        : Math.sqrt(Math.max(0, squares * matrix.length * matrix.length / sum / sum - 1));
  }
}
