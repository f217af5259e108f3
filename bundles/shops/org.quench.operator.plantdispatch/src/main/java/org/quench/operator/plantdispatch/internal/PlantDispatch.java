package org.quench.operator.plantdispatch.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.INullarySearchOperator;
import org.quench.api.component.ChoiceParameter;
import org.quench.api.component.Declaration;
import org.quench.api.component.RealParameter;
import org.quench.api.component.SpaceSlot;
import org.quench.space.plant.PlantSpace;

/**
 * Builds a plant's schedule as a foreman would: whenever a machine is free, a rule picks its next
 * job.
 */
@Component(scope = PROTOTYPE)
public final class PlantDispatch implements INullarySearchOperator<int[]> {
  private final SpaceSlot<PlantSpace> space = SpaceSlot.of(PlantSpace.class);
  private final ChoiceParameter<Priority.Rule> rule =
      ChoiceParameter.of("rule", Priority.Rule.BALANCED, "Which waiting job goes first.");
  private final RealParameter noise =
      RealParameter.of("noise", 1, 0, 10, "How much chance blurs the rule and its weights.")
          .tunedWithin(0, 2);
  private @Nullable Planner planner;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "plant-dispatch",
            "Builds a schedule by a priority rule, on whichever of an operation's machines is free.",
            rule,
            noise)
        .on(space);
  }

  @Override
  public void apply(int[] destination, RandomGenerator random) {
    Planner current = planner;
    // Not in prepare(): a setup holds several of these, and most are never used.
    if (current == null) {
      current = new Planner(space.get(), rule.get());
      planner = current;
    }
    Weights weights = Weights.PLAIN.scattered(false, noise.get(), random);
    current.plan(weights, new double[0], noise.get(), random).write(destination);
  }
}
