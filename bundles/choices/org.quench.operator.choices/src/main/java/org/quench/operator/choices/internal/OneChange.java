package org.quench.operator.choices.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IEnumerableOperator;
import org.quench.api.IMove;
import org.quench.api.IUnarySearchOperator;
import org.quench.api.component.Declaration;

/** Its list goes through the values of all variables, numbered one variable after another. */
@Component(scope = PROTOTYPE, service = IUnarySearchOperator.class)
public final class OneChange extends Changer implements IEnumerableOperator<int[]> {
  private final Round round = new Round();
  private long[] firstNumbers = {};

  @Override
  public Declaration declaration() {
    return Declaration.of("1change", "Gives one variable another value.").on(space);
  }

  @Override
  public void prepare() {
    super.prepare();
    firstNumbers = new long[space.get().dimension() + 1];
    for (int variable = 0; variable < space.get().dimension(); variable++) {
      firstNumbers[variable + 1] = firstNumbers[variable] + space.get().values(variable);
    }
  }

  @Override
  public IMove<int[]> draw(int[] point, RandomGenerator random) {
    return drawChange(point, random);
  }

  @Override
  public void beginEnumeration(int[] point, RandomGenerator random) {
    round.begin(firstNumbers[point.length], random);
  }

  @Override
  public @Nullable IMove<int[]> nextMove(int[] point, RandomGenerator random) {
    while (round.hasNext()) {
      long number = round.next();
      int found = Arrays.binarySearch(firstNumbers, number);
      int variable = found >= 0 ? found : -found - 2;
      int value = (int) (number - firstNumbers[variable]);
      if (value != point[variable]) {
        return move.clear().set(variable, value);
      }
    }
    return null;
  }
}
