package org.quench.operator.general.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.NonNull;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IBinarySearchOperator;
import org.quench.api.IModel;
import org.quench.api.INullarySearchOperator;
import org.quench.api.IScoredPoint;
import org.quench.api.ISpace;
import org.quench.api.IUnarySearchOperator;
import org.quench.api.component.ComponentParameter;
import org.quench.api.component.Declaration;
import org.quench.api.component.SpaceSlot;
import org.quench.population.AnySpace;

/**
 * Gene pool recombination (Mühlenbein and Voigt 1996), for a space that has no model of its own.
 * With a uniform crossover, each variable is drawn by its frequency among the selected points.
 */
@Component(scope = PROTOTYPE)
public final class GenePool<X> implements IModel<X> {
  private final SpaceSlot<ISpace<X>> space = AnySpace.slot();
  private final ComponentParameter<IBinarySearchOperator<X>> binary = ComponentParameter.binary();
  private final ComponentParameter<IUnarySearchOperator<X>> unary = ComponentParameter.unary();
  private final ComponentParameter<INullarySearchOperator<X>> nullary =
      ComponentParameter.nullary();
  private final List<X> pool = new ArrayList<>();
  private final List<X> buffers = new ArrayList<>();
  private int size;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "gene-pool",
            "Crosses several of the selected points, and mutates the child.",
            binary,
            unary,
            nullary)
        .on(space);
  }

  @Override
  public void prepare() {
    buffers.add(space.get().create());
    buffers.add(space.get().create());
  }

  @Override
  public void reset() {
    size = 0;
  }

  @Override
  public void update(List<? extends IScoredPoint<X>> selected) {
    while (pool.size() < selected.size()) {
      pool.add(space.get().create());
    }
    for (size = 0; size < selected.size(); size++) {
      space.get().copy(selected.get(size).point(), pool.get(size));
    }
  }

  @Override
  public void sample(@NonNull X destination, RandomGenerator random) {
    if (size == 0) {
      nullary.get().apply(destination, random);
      return;
    }
    X child = pool.get(random.nextInt(size));
    // Each crossover halves the share of the earlier parents, so few are enough.
    for (int turn = 0; size >> turn > 1; turn++) {
      X next = buffers.get(turn % 2);
      binary.get().apply(child, pool.get(random.nextInt(size)), next, random);
      child = next;
    }
    unary.get().apply(child, destination, random);
  }
}
