package org.quench.process.internal;

import java.util.Optional;
import org.quench.api.IMoveEvaluator;
import org.quench.api.IObjectiveFunction;
import org.quench.api.IScoredPoint;
import org.quench.api.problem.IInstance;
import org.quench.process.RunFailedException;

/** A thread's objective function, and the checks that keep fast evaluation honest. */
final class Scoring<X> {
  private final IInstance<X> instance;
  private final IObjectiveFunction<X> objective;
  private final boolean verify;

  Scoring(IInstance<X> instance, boolean verify) {
    this.instance = instance;
    this.verify = verify;
    objective = instance.newObjective();
  }

  double evaluate(X point) {
    if (verify) {
      requireInSpace(point);
    }
    return objective.evaluate(point);
  }

  IMoveEvaluator<X> newFullEvaluator() {
    return new FullMoveEvaluator<>(this::evaluate);
  }

  IMoveEvaluator<X> newMoveEvaluator() {
    IMoveEvaluator<X> full = newFullEvaluator();
    Optional<IMoveEvaluator<X>> fast = objective.newMoveEvaluator();
    if (fast.isEmpty()) {
      return full;
    }
    return verify ? new VerifyingMoveEvaluator<>(fast.get(), full) : fast.get();
  }

  void verify(IScoredPoint<X> scored) {
    if (verify) {
      double full = evaluate(scored.point());
      if (Double.compare(full, scored.value()) != 0) {
        throw VerifyingMoveEvaluator.difference(scored.value(), full);
      }
    }
  }

  /** Guards each new best point. */
  void requireSound(double value, X point) {
    if (!Double.isFinite(value)) {
      requireInSpace(point);
      throw new RunFailedException(
          "The objective function " + objective.getClass().getName() + " gave " + value + ".");
    }
  }

  private void requireInSpace(X point) {
    Optional<String> fault = instance.space().fault(point);
    if (fault.isPresent()) {
      throw new RunFailedException(
          "An operator made a point outside the space: " + fault.get() + ".");
    }
  }
}
