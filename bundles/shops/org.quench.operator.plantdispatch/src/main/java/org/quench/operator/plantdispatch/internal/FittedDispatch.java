package org.quench.operator.plantdispatch.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.INullarySearchOperator;
import org.quench.api.component.Declaration;
import org.quench.api.component.SpaceSlot;
import org.quench.space.plant.PlantSpace;

/** A dispatch rule that learns: each schedule that it builds varies the best rule so far. */
@Component(scope = PROTOTYPE)
public final class FittedDispatch implements INullarySearchOperator<int[]> {
  private final SpaceSlot<PlantSpace> space = SpaceSlot.of(PlantSpace.class);
  private @Nullable Fitting fitting;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "fitted-dispatch",
            "Builds schedules by a rule that it fits to the plant, with a rough plan of families and late orders.")
        .on(space);
  }

  @Override
  public void apply(int[] destination, RandomGenerator random) {

    Fitting current = fitting;
    // Not in prepare(): a setup holds several of these, and most are never used.
    if (current == null) {
      current = new Fitting(space.get());
      fitting = current;
    }
    current.next(random).write(destination);
  }
}
