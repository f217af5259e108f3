package org.quench.operator.choices.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IBinarySearchOperator;
import org.quench.api.component.Declaration;
import org.quench.api.component.SpaceSlot;
import org.quench.space.choices.ChoiceSpace;

/** Two-point crossover, which keeps neighbouring variables together. */
@Component(scope = PROTOTYPE)
public final class SectionCrossover implements IBinarySearchOperator<int[]> {
  private final SpaceSlot<ChoiceSpace> space = SpaceSlot.of(ChoiceSpace.class);

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "choice-section",
            "Takes a random section from one parent, and the rest from the other.")
        .on(space);
  }

  @Override
  public void apply(int[] first, int[] second, int[] destination, RandomGenerator random) {
    int oneEnd = random.nextInt(destination.length);
    int otherEnd = random.nextInt(destination.length);
    int start = Math.min(oneEnd, otherEnd);
    space.get().copy(first, destination);
    System.arraycopy(second, start, destination, start, Math.abs(oneEnd - otherEnd) + 1);
  }
}
