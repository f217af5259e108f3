package org.quench.operator.choices.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IMove;
import org.quench.api.IUnarySearchOperator;
import org.quench.api.component.Declaration;
import org.quench.api.component.RealParameter;

/** Mostly few changes, but any number can happen, so that no optimum is local. */
@Component(scope = PROTOTYPE, service = IUnarySearchOperator.class)
public final class SeveralChanges extends Changer {
  private final RealParameter more =
      RealParameter.of("more", 0.5, 0, 0.99, "After each change, the probability of one more.")
          .tunedWithin(0.1, 0.9);

  @Override
  public Declaration declaration() {
    return Declaration.of("nchange", "Gives one or more variables other values.", more).on(space);
  }

  @Override
  public IMove<int[]> draw(int[] point, RandomGenerator random) {
    drawChange(point, random);
    while (move.size() < freeVariables() && random.nextDouble() < more.get()) {
      int variable;
      do {
        variable = drawFree(random);
      } while (isChanged(variable));
      move.set(variable, otherValue(point, variable, random));
    }
    return move;
  }

  private boolean isChanged(int variable) {
    for (int index = 0; index < move.size(); index++) {
      if (move.variable(index) == variable) {
        return true;
      }
    }
    return false;
  }
}
