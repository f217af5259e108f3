package org.quench.algorithm.eda.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quench.api.IBlackBoxProcess;
import org.quench.api.IMetaheuristic;
import org.quench.api.IModel;
import org.quench.api.INullarySearchOperator;
import org.quench.api.ISpace;
import org.quench.api.component.ComponentParameter;
import org.quench.api.component.Declaration;
import org.quench.api.component.InputException;
import org.quench.api.component.IntegerParameter;
import org.quench.api.component.SpaceSlot;
import org.quench.population.AnySpace;
import org.quench.population.Generations;
import org.quench.population.Individual;
import org.quench.population.Population;

/**
 * Updates a model from the best mu of lambda points, and samples the next lambda from it. Points
 * that cannot be among the best are dropped on the way, so lambda costs no memory.
 */
abstract class AbstractEda<X> implements IMetaheuristic<X> {
  private final IntegerParameter mu;
  private final IntegerParameter lambda;
  private final ComponentParameter<IModel<X>> model;
  private final ComponentParameter<INullarySearchOperator<X>> nullary =
      ComponentParameter.nullary();
  private final SpaceSlot<ISpace<X>> space = AnySpace.slot();
  private final boolean clearing;
  private @Nullable Population<X> population;

  AbstractEda(int usualMu, int usualLambda, boolean clearing) {
    this(usualMu, usualLambda, clearing, ComponentParameter.<X>model().withFallback("gene-pool"));
  }

  AbstractEda(int usualMu, int usualLambda, boolean clearing, ComponentParameter<IModel<X>> model) {
    this.model = model;
    mu =
        IntegerParameter.of(
                "mu", usualMu, 1, Generations.MOST_POINTS, "How many points the model learns from.")
            .tunedWithin(2, 32);
    lambda =
        IntegerParameter.of(
                "lambda", usualLambda, 1, 1_000_000_000, "How many points a generation has.")
            .tunedWithin(32, 32768);
    this.clearing = clearing;
  }

  final Declaration declare(String name, String help) {
    return Declaration.of(name, help, mu, lambda, model, nullary).on(space);
  }

  @Override
  public final void prepare() {
    if (mu.get() > lambda.get()) {
      throw new InputException(
          "the best mu="
              + mu.get()
              + " points cannot be chosen from lambda="
              + lambda.get()
              + ". Raise lambda to at least mu.");
    }
    int needed = model.get().minimumPoints();
    if (mu.get() < needed) {
      throw new InputException(
          model.get().declaration().name()
              + " learns from at least "
              + needed
              + " points, but mu="
              + mu.get()
              + ". Raise mu.");
    }
    population = new Population<>(space.get(), 2 * mu.getInt());
  }

  @Override
  public final void solve(IBlackBoxProcess<X> process) {
    Population<X> best = Objects.requireNonNull(population);
    while (!process.shouldTerminate()) {
      model.get().reset();
      generation(process, best, true);
      while (best.size() >= model.get().minimumPoints()
          && !model.get().hasConverged()
          && !process.shouldTerminate()) {
        model.get().update(best);
        generation(process, best, false);
      }
    }
  }

  /** Evaluates lambda new points, and leaves the best of them in {@code best}. */
  private void generation(IBlackBoxProcess<X> process, Population<X> best, boolean isFirst) {
    best.begin(process);
    for (long left = lambda.get(); left > 0 && !process.shouldTerminate(); left--) {
      if (best.isFull()) {
        select(best);
      }
      Individual<X> sample = best.append();
      if (isFirst) {
        sample.start(process, nullary.get());
      } else {
        model.get().sample(sample.point(), process.random());
        sample.evaluate(process);
      }
    }
    select(best);
  }

  private void select(Population<X> points) {
    points.sortByValue();
    if (clearing) {
      points.keepDistinctValues();
    }
    points.truncate(mu.getInt());
  }
}
