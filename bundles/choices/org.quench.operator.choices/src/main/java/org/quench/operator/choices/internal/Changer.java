package org.quench.operator.choices.internal;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.quench.space.choices.ChoiceMove;
import org.quench.space.choices.ChoiceOperator;
import org.quench.space.choices.ChoiceSpace;

/** The changes that the unary operators are made of. */
abstract class Changer extends ChoiceOperator {
  /** A point may have no two values to exchange. */
  private static final int MOST_ATTEMPTS = 64;

  /** The variables that have more than one value. */
  private int[] free = {};

  @Override
  public void prepare() {
    ChoiceSpace choices = space.get();
    free =
        IntStream.range(0, choices.dimension()).filter(each -> choices.values(each) > 1).toArray();
  }

  final int freeVariables() {
    return free.length;
  }

  final int drawFree(RandomGenerator random) {
    return free[random.nextInt(free.length)];
  }

  final ChoiceMove drawChange(int[] point, RandomGenerator random) {
    if (free.length == 0) {
      return move.clear();
    }
    int variable = drawFree(random);
    return move.clear().set(variable, otherValue(point, variable, random));
  }

  final ChoiceMove drawSwap(int[] point, RandomGenerator random) {
    for (int attempt = 0; attempt < MOST_ATTEMPTS && free.length > 1; attempt++) {
      int i = drawFree(random);
      int j = drawFree(random);
      if (canSwap(point, i, j)) {
        return swap(point, i, j);
      }
    }
    return move.clear();
  }

  final boolean canSwap(int[] point, int i, int j) {
    return point[i] != point[j]
        && point[i] < space.get().values(j)
        && point[j] < space.get().values(i);
  }

  final ChoiceMove swap(int[] point, int i, int j) {
    return move.clear().set(i, point[j]).set(j, point[i]);
  }
}
