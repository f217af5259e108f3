package org.quench.algorithm.ma.internal;

import java.util.random.RandomGenerator;
import org.quench.api.IBinarySearchOperator;
import org.quench.api.IBlackBoxProcess;
import org.quench.api.IEnumerableOperator;
import org.quench.api.IMetaheuristic;
import org.quench.api.component.ComponentParameter;
import org.quench.api.component.Declaration;
import org.quench.api.component.InputException;
import org.quench.population.Generations;
import org.quench.population.Individual;
import org.quench.population.Population;

/** Each generation refines its points, keeps mu parents and makes children by crossover. */
abstract class AbstractMa<X> implements IMetaheuristic<X> {
  private final ComponentParameter<IEnumerableOperator<X>> unary =
      ComponentParameter.<X>enumerable().withFallback("draws");
  private final ComponentParameter<IBinarySearchOperator<X>> binary = ComponentParameter.binary();
  private final LocalSearch<X> local = new LocalSearch<>();
  private final Generations<X> generations;

  AbstractMa(boolean clearing) {
    generations = new Generations<>(8, 256, clearing);
  }

  final Declaration declare(String name, String help) {
    return generations.declare(
        name,
        help,
        unary,
        binary,
        local.steps,
        local.algorithm,
        local.evaluations,
        local.inheritance);
  }

  @Override
  public final void prepare() {
    if (generations.mu() == 1) {
      throw new InputException("crossover needs two parents, but mu=1. Raise mu to 2 or more.");
    }
    generations.prepare();
  }

  @Override
  public final void solve(IBlackBoxProcess<X> process) {
    RandomGenerator random = process.random();
    Population<X> population = generations.start(process);
    local.begin(process.space());
    while (!process.shouldTerminate()) {
      for (int index = 0; index < population.size() && !process.shouldTerminate(); index++) {
        local.refine(population.get(index), process);
      }
      int parents = generations.selectParents(process);
      for (int k = 0; !population.isFull() && !process.shouldTerminate(); k++) {
        X parent = population.get(k % parents).point();
        Individual<X> child = population.append();
        if (parents > 1) {
          X mate = population.mateOf(k % parents, parents, random).point();
          binary.get().apply(parent, mate, child.point(), random);
        } else {
          // Clearing has left no mate.
          unary.get().apply(parent, child.point(), random);
        }
        child.evaluate(process);
      }
    }
  }
}
