package org.quench.operator.choices.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.quench.api.INullarySearchOperator;
import org.quench.api.component.Declaration;
import org.quench.api.component.SpaceSlot;
import org.quench.space.choices.ChoiceSpace;

/** Uniform over the space. */
@Component(scope = PROTOTYPE)
public final class RandomChoices implements INullarySearchOperator<int[]> {
  private final SpaceSlot<ChoiceSpace> space = SpaceSlot.of(ChoiceSpace.class);

  @Override
  public Declaration declaration() {
    return Declaration.of("random-choices", "Draws a value for each variable.").on(space);
  }

  @Override
  public void apply(int[] destination, RandomGenerator random) {
    for (int variable = 0; variable < destination.length; variable++) {
      destination[variable] = random.nextInt(space.get().values(variable));
    }
  }
}
