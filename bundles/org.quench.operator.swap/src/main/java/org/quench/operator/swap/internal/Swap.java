package org.quench.operator.swap.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IMove;
import org.quench.api.IUnarySearchOperator;
import org.quench.api.component.Declaration;

/** Enumerates i from the last position down, and within it j from i - 1 down. */
@Component(scope = PROTOTYPE, service = IUnarySearchOperator.class)
public final class Swap extends RandomSwap {
  private int i;
  private int j;

  @Override
  public Declaration declaration() {
    return Declaration.of("1swap", "Exchanges two positions that hold different values.").on(space);
  }

  @Override
  public void beginEnumeration(int[] point, RandomGenerator random) {
    i = point.length - 1;
    j = i;
  }

  @Override
  public @Nullable IMove<int[]> nextMove(int[] point, RandomGenerator random) {
    while (i > 0) {
      if (j == 0) {
        j = --i;
      } else if (point[i] != point[--j]) {
        return move.swap(i, j);
      }
    }
    return null;
  }
}
