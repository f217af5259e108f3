package org.quench.operator.choices.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IEnumerableOperator;
import org.quench.api.IMove;
import org.quench.api.IUnarySearchOperator;
import org.quench.api.component.Declaration;

/** It keeps how often each value occurs. */
@Component(scope = PROTOTYPE, service = IUnarySearchOperator.class)
public final class Swap extends Changer implements IEnumerableOperator<int[]> {
  private final Round round = new Round();

  @Override
  public Declaration declaration() {
    return Declaration.of("choice-swap", "Exchanges the different values of two variables.")
        .on(space);
  }

  @Override
  public IMove<int[]> draw(int[] point, RandomGenerator random) {
    return drawSwap(point, random);
  }

  @Override
  public void beginEnumeration(int[] point, RandomGenerator random) {
    round.begin((long) point.length * point.length, random);
  }

  @Override
  public @Nullable IMove<int[]> nextMove(int[] point, RandomGenerator random) {
    while (round.hasNext()) {
      long pair = round.next();
      int i = (int) (pair / point.length);
      int j = (int) (pair % point.length);
      if (i < j && canSwap(point, i, j)) {
        return swap(point, i, j);
      }
    }
    return null;
  }
}
