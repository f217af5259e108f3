package org.quench.algorithm.sa.internal;

import java.util.Arrays;
import org.quench.api.IBlackBoxProcess;
import org.quench.api.INullarySearchOperator;
import org.quench.api.IWalk;

/**
 * What a few hill climbs say about a problem.
 *
 * @param spread the standard deviation of their end results
 * @param softSpread the same without the price of hard rules
 * @param smallestChange their smallest improvement, or 0 if they made none
 */
record Survey(double spread, double softSpread, double smallestChange) {
  /** Climbs from the walk's point and then from new ones, and leaves the walk at the best end. */
  static <X> Survey of(
      IBlackBoxProcess<X> process,
      IWalk<X> walk,
      INullarySearchOperator<X> nullary,
      int climbs,
      double share,
      int failuresPerVariable) {
    long patience = (long) failuresPerVariable * process.space().dimension();
    X best = process.space().create();
    double bestValue = Double.POSITIVE_INFINITY;
    double smallest = Double.POSITIVE_INFINITY;
    double[] ends = new double[climbs];
    int made = 0;
    do {
      if (made > 0) {
        walk.restart(nullary);
      }
      // Two climbs are the least that have a spread, so each may take half of the share.
      double deadline = process.budgetUsed() + share / 2;
      smallest = Math.min(smallest, climb(process, walk, patience, deadline));
      ends[made++] = walk.value();
      if (walk.value() < bestValue) {
        bestValue = walk.value();
        process.space().copy(walk.point(), best);
      }
    } while (made < climbs
        && (made < 2 || process.budgetUsed() < share)
        && !process.shouldTerminate());
    walk.jumpTo(best, bestValue);
    double price = process.space().priceOfHardRules();
    double[] soft = Arrays.stream(ends).map(end -> end % price).toArray();
    return new Survey(
        deviation(ends, made), deviation(soft, made), Double.isFinite(smallest) ? smallest : 0);
  }

  /** Returns the smallest improvement on the way. */
  private static double climb(
      IBlackBoxProcess<?> process, IWalk<?> walk, long patience, double deadline) {
    double smallest = Double.POSITIVE_INFINITY;
    long failures = 0;
    while (failures++ < patience && !process.shouldTerminate() && process.budgetUsed() < deadline) {
      double before = walk.value();
      if (walk.stepIfAtMost(before) && walk.value() < before) {
        smallest = Math.min(smallest, before - walk.value());
        failures = 0;
      }
    }
    return smallest;
  }

  private static double deviation(double[] values, int count) {
    double mean = 0;
    for (int i = 0; i < count; i++) {
      mean += values[i] / count;
    }
    double squares = 0;
    for (int i = 0; i < count; i++) {
      squares += (values[i] - mean) * (values[i] - mean);
    }
    return StrictMath.sqrt(squares / Math.max(1, count - 1));
  }
}
