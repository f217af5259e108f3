package org.quench.operator.choices.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IMove;
import org.quench.api.IUnarySearchOperator;
import org.quench.api.component.Declaration;
import org.quench.api.component.RealParameter;

/** Where a rule counts values, one change breaks it and a swap need not. */
@Component(scope = PROTOTYPE, service = IUnarySearchOperator.class)
public final class ChangeOrSwap extends Changer {
  private final RealParameter swaps =
      RealParameter.of("swaps", 0.5, 0, 1, "The share of the moves that are swaps.")
          .tunedWithin(0, 0.95);

  @Override
  public Declaration declaration() {
    return Declaration.of("change-or-swap", "Makes a move of 1change or of choice-swap.", swaps)
        .on(space);
  }

  @Override
  public IMove<int[]> draw(int[] point, RandomGenerator random) {
    return random.nextDouble() < swaps.get() ? drawSwap(point, random) : drawChange(point, random);
  }
}
