package org.quench.testkit.internal;

import static org.quench.testkit.internal.Rules.require;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.quench.api.IBinarySearchOperator;
import org.quench.api.INullarySearchOperator;
import org.quench.api.IUnarySearchOperator;
import org.quench.api.component.IComponent;

/** An operator stays in its space, leaves its input alone, overwrites its output, and repeats. */
final class OperatorRules {
  private static final int CALLS = 200;

  /** One call of an operator, which reads as many of the parents as it needs. */
  interface ICall<T, X> {
    void apply(T operator, X first, X second, X destination, RandomGenerator random);
  }

  private OperatorRules() {}

  static <X> void nullary(Trial<X> trial) {
    check(
        trial,
        (INullarySearchOperator<X> operator,
            X first,
            X second,
            X destination,
            RandomGenerator random) -> operator.apply(destination, random));
  }

  static <X> void unary(Trial<X> trial) {
    check(
        trial,
        (IUnarySearchOperator<X> operator,
            X first,
            X second,
            X destination,
            RandomGenerator random) -> operator.apply(first, destination, random));
  }

  static <X> void binary(Trial<X> trial) {
    check(
        trial,
        (IBinarySearchOperator<X> operator,
            X first,
            X second,
            X destination,
            RandomGenerator random) -> operator.apply(first, second, destination, random));
  }

  private static <T extends IComponent, X> void check(Trial<X> trial, ICall<T, X> call) {
    List<String> outputs = outputs(trial, call, 0);
    require(outputs.equals(outputs(trial, call, 0)), Trial.REPEATS);
    require(
        outputs.equals(outputs(trial, call, 1)),
        "It must overwrite its destination: what that held must not matter.");
  }

  /**
   * The points that a new instance makes.
   *
   * @param leftover which point the destination holds before each call
   */
  static <T extends IComponent, X> List<String> outputs(
      Trial<X> trial, ICall<T, X> call, int leftover) {
    List<X> points = trial.points(10);
    RandomGenerator random = trial.random();
    return trial.with(
        (T operator) -> {
          List<String> outputs = new ArrayList<>();
          for (int index = 0; index < CALLS; index++) {
            X first = points.get(index % points.size());
            X second = points.get(index / points.size() % points.size());
            X destination = trial.copyOf(points.get(leftover));
            trial.leavingAlone(
                List.of(first, second),
                () -> call.apply(operator, first, second, destination, random));
            outputs.add(trial.textOf(destination));
            requireApart(trial, destination, List.of(first, second), points.get(2));
          }
          return outputs;
        });
  }

  private static <X> void requireApart(Trial<X> trial, X destination, List<X> parents, X other) {
    List<String> before = parents.stream().map(trial.space()::format).toList();
    trial.space().copy(other, destination);
    require(
        before.equals(parents.stream().map(trial.space()::format).toList()),
        "Its result must share no array or list with its input, but changing one changes the other.");
  }
}
