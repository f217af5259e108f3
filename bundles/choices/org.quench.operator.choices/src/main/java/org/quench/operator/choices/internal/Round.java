package org.quench.operator.choices.internal;

import java.util.random.RandomGenerator;

/** Each number below a limit once, from a random start by a random stride. It needs no memory. */
final class Round {
  private long limit;
  private long stride;
  private long current;
  private long left;

  void begin(long newLimit, RandomGenerator random) {
    limit = newLimit;
    left = limit;
    current = random.nextLong(limit);
    do {
      stride = 1 + random.nextLong(limit);
    } while (!areCoprime(limit, stride));
  }

  boolean hasNext() {
    return left > 0;
  }

  long next() {
    left--;
    current = (current + stride) % limit;
    return current;
  }

  private static boolean areCoprime(long a, long b) {
    return b == 0 ? a == 1 : areCoprime(b, a % b);
  }
}
