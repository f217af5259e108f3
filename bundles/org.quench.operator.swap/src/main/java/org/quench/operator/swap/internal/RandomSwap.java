package org.quench.operator.swap.internal;

import java.util.random.RandomGenerator;
import org.quench.api.IEnumerableOperator;
import org.quench.space.permutation.PermutationMove;
import org.quench.space.permutation.PermutationOperator;

/** Draws a swap. The two variants differ only in how they enumerate. */
abstract class RandomSwap extends PermutationOperator implements IEnumerableOperator<int[]> {
  @Override
  protected final PermutationMove drawChange(int[] point, RandomGenerator random) {
    int i = random.nextInt(point.length);
    return move.swap(i, positionWithout(point[i], point, random));
  }
}
