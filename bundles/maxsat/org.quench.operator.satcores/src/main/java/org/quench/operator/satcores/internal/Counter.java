package org.quench.operator.satcores.internal;

import org.jspecify.annotations.Nullable;

/**
 * Clauses that count how many of some literals are false: a totalizer, built only as far as it is
 * asked (Martins et al. 2014).
 */
final class Counter {
  final int size;

  private final @Nullable Counter left;
  private final @Nullable Counter right;

  /** The literal at index k can be true only if at most k are false. */
  private final Ints limits = new Ints();

  Counter(Ints literals, int from, int to) {
    size = to - from;
    left = size == 1 ? null : new Counter(literals, from, from + size / 2);
    right = size == 1 ? null : new Counter(literals, from + size / 2, to);
    if (size == 1) {
      limits.add(literals.values[from]);
    }
  }

  /** A literal that allows at most so many to be false, which must be fewer than all. */
  int atMost(int count, Solver solver, Ints buffer) {
    Counter first = left;
    Counter second = right;
    while (limits.size <= count && first != null && second != null) {
      int tooMany = limits.size + 1;
      first.atMost(Math.min(tooMany, first.size) - 1, solver, buffer);
      second.atMost(Math.min(tooMany, second.size) - 1, solver, buffer);
      int limit = solver.trail.newLiteral();
      limits.add(limit);
      int most = Math.min(tooMany, first.size);
      for (int ofFirst = Math.max(0, tooMany - second.size); ofFirst <= most; ofFirst++) {
        buffer.size = 0;
        buffer.add(limit ^ 1);
        if (ofFirst > 0) {
          buffer.add(first.limits.values[ofFirst - 1]);
        }
        if (ofFirst < tooMany) {
          buffer.add(second.limits.values[tooMany - ofFirst - 1]);
        }
        solver.add(buffer);
      }
    }
    return limits.values[count];
  }
}
