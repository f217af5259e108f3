package org.quench.operator.reconcile.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.INullarySearchOperator;
import org.quench.api.component.Declaration;
import org.quench.api.component.SpaceSlot;
import org.quench.space.shop.ShopSpace;

/**
 * A start for a shop in which neither jobs nor machines have time to spare. A rule cannot plan
 * those, since one wrong choice delays all that follows. Each point takes the reconciling further.
 */
@Component(scope = PROTOTYPE)
public final class Reconcile implements INullarySearchOperator<int[]> {
  /** A call cannot be interrupted, so it moves about this many operations. */
  private static final int EFFORT = 300_000;

  private static final int MOST_ROUNDS = 32;

  private final SpaceSlot<ShopSpace> space = SpaceSlot.of(ShopSpace.class);
  private @Nullable Views views;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "reconcile",
            "Spreads each job and each machine's work over the shortest time, and brings the two views to agree.")
        .on(space);
  }

  @Override
  public void apply(int[] destination, RandomGenerator random) {
    Views current = views;
    if (current == null) {
      current = new Views(space.get());
      views = current;
    }
    double memory = 1 - 0.05 * random.nextDouble();
    for (int round = Math.max(1, Math.min(MOST_ROUNDS, EFFORT / destination.length));
        round > 0;
        round--) {
      current.reconcile(memory);
    }
    current.write(destination);
  }
}
