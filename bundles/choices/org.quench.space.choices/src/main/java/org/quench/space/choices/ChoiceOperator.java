package org.quench.space.choices;

import java.util.random.RandomGenerator;
import org.quench.api.IMoveOperator;
import org.quench.api.component.SpaceSlot;

/** A base for unary operators on choices. One that only draws a move gets the fast walk. */
public abstract class ChoiceOperator implements IMoveOperator<int[]> {
  /** Declare the operator {@code .on(space)}. */
  protected final SpaceSlot<ChoiceSpace> space = SpaceSlot.of(ChoiceSpace.class);

  /** The buffer to clear, fill and return. */
  protected final ChoiceMove move = new ChoiceMove();

  @Override
  public final void apply(int[] source, int[] destination, RandomGenerator random) {
    space.get().copy(source, destination);
    draw(source, random).apply(destination);
  }

  /** A uniformly random value that the variable does not have, unless it has only one. */
  protected final int otherValue(int[] point, int variable, RandomGenerator random) {
    int others = space.get().values(variable) - 1;
    if (others == 0) {
      return 0;
    }
    int drawn = random.nextInt(others);
    return drawn < point[variable] ? drawn : drawn + 1;
  }
}
