package org.quench.testkit.internal;

import static org.quench.testkit.internal.Rules.require;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.quench.api.IObjectiveFunction;
import org.quench.api.problem.IInstance;

/** A point has one value, whenever and on whichever thread it is scored. */
final class ObjectiveRules {
  private static final int ROUNDS = 10;

  private ObjectiveRules() {}

  static <X> void check(Trial<X> trial, List<X> points) {
    IInstance<X> instance = trial.task().instance();
    IObjectiveFunction<X> objective = instance.newObjective();
    List<Double> values = new ArrayList<>();
    for (X point : points) {
      String text = trial.textOf(point);
      double value = objective.evaluate(point);
      require(
          text.equals(trial.space().format(point)),
          "The objective function must leave its input alone, but changes the point " + text + ".");
      require(Double.isFinite(value), "An objective value must be finite, not " + value + ".");
      double again = objective.evaluate(point);
      require(
          value == again,
          "The objective function must repeat, but gives one point "
              + value
              + " and then "
              + again
              + ". Use no randomness, and clear its buffers.");
      require(
          value == instance.newObjective().evaluate(point),
          "A point's value must not depend on what was evaluated before.");
      values.add(value);
    }
    FutureTask<Boolean> beside = new FutureTask<>(() -> repeats(instance, points, values));
    Thread thread = new Thread(beside, "quench-contract-beside");
    thread.setDaemon(true);
    thread.start();
    require(
        repeats(instance, points, values) && succeeds(beside),
        "Objective functions on two threads must not disturb each other. Keep buffers in what newObjective() makes, not in the instance.");
  }

  private static <X> boolean repeats(IInstance<X> instance, List<X> points, List<Double> values) {
    IObjectiveFunction<X> objective = instance.newObjective();
    X own = instance.space().create();
    for (int turn = 0; turn < ROUNDS * points.size(); turn++) {
      instance.space().copy(points.get(turn % points.size()), own);
      if (objective.evaluate(own) != values.get(turn % points.size())) {
        return false;
      }
    }
    return true;
  }

  private static boolean succeeds(FutureTask<Boolean> task) {
    try {
      return task.get();
    } catch (ExecutionException failed) {
      return false;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
