package org.quench.operator.choices.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IBinarySearchOperator;
import org.quench.api.component.Declaration;
import org.quench.api.component.SpaceSlot;
import org.quench.space.choices.ChoiceSpace;

/** Keeps all on which the parents agree. */
@Component(scope = PROTOTYPE)
public final class UniformCrossover implements IBinarySearchOperator<int[]> {
  private final SpaceSlot<ChoiceSpace> space = SpaceSlot.of(ChoiceSpace.class);

  @Override
  public Declaration declaration() {
    return Declaration.of("choice-uniform", "Takes each value from a parent chosen by a fair coin.")
        .on(space);
  }

  @Override
  public void apply(int[] first, int[] second, int[] destination, RandomGenerator random) {
    for (int variable = 0; variable < destination.length; variable++) {
      destination[variable] = (random.nextBoolean() ? first : second)[variable];
    }
  }
}
