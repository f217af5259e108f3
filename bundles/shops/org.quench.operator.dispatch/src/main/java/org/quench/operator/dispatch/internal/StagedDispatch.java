package org.quench.operator.dispatch.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.quench.api.INullarySearchOperator;
import org.quench.api.component.Declaration;
import org.quench.api.component.SpaceSlot;
import org.quench.space.shop.ShopSpace;

/** Dispatches a shop with stages, in an order of the jobs that keeps its bottlenecks fed. */
@Component(scope = PROTOTYPE)
public final class StagedDispatch implements INullarySearchOperator<int[]> {
  private final SpaceSlot<ShopSpace> space = SpaceSlot.of(ShopSpace.class);

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "staged-dispatch",
            "Builds a schedule from an order of the jobs that suits the busiest early and late machines.")
        .on(space);
  }

  @Override
  public void apply(int[] destination, RandomGenerator random) {
    new Simulation(space.get()).run(new StageOrder(space.get(), random).ranks(random), destination);
  }
}
