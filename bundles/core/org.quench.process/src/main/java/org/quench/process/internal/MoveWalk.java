package org.quench.process.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.quench.api.IEnumerableOperator;
import org.quench.api.IMove;
import org.quench.api.IMoveEvaluator;
import org.quench.api.IMoveOperator;
import org.quench.api.INullarySearchOperator;
import org.quench.api.IWalk;
import org.quench.api.component.IComponent;
import org.quench.process.RunFailedException;
import org.quench.process.blame.FailedCasts;

/** The walk of an operator that reports its moves: the point changes only when one is accepted. */
final class MoveWalk<X> implements IWalk<X> {
  private final Worker<X> worker;
  private final IMoveOperator<X> unary;
  private final Scoring<X> scoring;
  private final RandomGenerator random;
  private final X point;
  private final Set<Class<?>> triedClasses = new HashSet<>();
  private @Nullable Class<?> lastClass;
  private IMoveEvaluator<X> evaluator;
  private double value = Double.NaN;

  MoveWalk(Worker<X> worker, IMoveOperator<X> unary, Scoring<X> scoring) {
    this.worker = worker;
    this.unary = unary;
    this.scoring = scoring;
    evaluator = scoring.newMoveEvaluator();
    random = worker.random();
    point = worker.space().create();
    evaluator.reset(point);
  }

  @Override
  public void restart(INullarySearchOperator<X> nullary) {
    value = worker.start(nullary, point);
    evaluator.reset(point);
  }

  @Override
  public void jumpTo(X target, double targetValue) {
    worker.space().copy(target, point);
    value = targetValue;
    evaluator.reset(point);
  }

  @Override
  public boolean stepIfAtMost(double limit) {
    return worker.admitsEvaluation() && tryMove(unary.draw(point, random), limit);
  }

  @Override
  public boolean stepToFirstBetter() {
    if (!(unary instanceof IEnumerableOperator<X> enumerable)) {
      throw cannotEnumerate(unary);
    }
    double limit = Math.nextDown(value);
    enumerable.beginEnumeration(point, random);
    while (!worker.shouldTerminate()) {
      IMove<X> move = enumerable.nextMove(point, random);
      if (move == null) {
        return false;
      }
      if (tryMove(move, limit)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public double valueAfter(IMove<X> move, double cutoff) {
    if (!worker.admitsEvaluation()) {
      return Double.POSITIVE_INFINITY;
    }
    double best = worker.bestValue();
    double candidate = score(move, cutoff < best ? best : cutoff);
    if (candidate >= best) {
      worker.countNoGain();
    } else {
      move.apply(point);
      worker.count(candidate, point);
      move.undo(point);
    }
    return candidate;
  }

  private boolean tryMove(IMove<X> move, double limit) {
    // A new best point must be scored exactly and kept, even if the algorithm would not go there.
    double best = worker.bestValue();
    double candidate = score(move, limit < best ? best : limit);
    if (candidate > limit && candidate >= best) {
      worker.countNoGain();
      return false;
    }
    move.apply(point);
    worker.count(candidate, point);
    if (candidate > limit) {
      move.undo(point);
      return false;
    }
    try {
      evaluator.accept(point, move);
    } catch (ClassCastException failure) {
      fallBack(move, failure);
    }
    value = candidate;
    return true;
  }

  private double score(IMove<X> move, double cutoff) {
    if (move.getClass() != lastClass && isFirstOfItsClass(move)) {
      return scoreFirst(move, cutoff);
    }
    try {
      return evaluator.evaluate(point, move, cutoff);
    } catch (ClassCastException failure) {
      fallBack(move, failure);
      // There is no copy to go back to, if the evaluator has left the move made.
      if (scoring.evaluate(point) != value) {
        throw failure;
      }
      return evaluator.evaluate(point, move, cutoff);
    }
  }

  private boolean isFirstOfItsClass(IMove<X> move) {
    lastClass = move.getClass();
    return triedClasses.add(move.getClass());
  }

  /** The first move of a class mostly shows whether the evaluator can score such moves. */
  private double scoreFirst(IMove<X> move, double cutoff) {
    X before = worker.space().create();
    worker.space().copy(point, before);
    try {
      return evaluator.evaluate(point, move, cutoff);
    } catch (ClassCastException failure) {
      fallBack(move, failure);
      // The evaluator may have made the move before it gave up.
      worker.space().copy(before, point);
    }
    return evaluator.evaluate(point, move, cutoff);
  }

  private void fallBack(IMove<X> move, ClassCastException failure) {
    IMoveEvaluator<X> own =
        evaluator instanceof VerifyingMoveEvaluator<X> verifying ? verifying.fast() : evaluator;
    if (!FailedCasts.isOfMove(failure, own, move)) {
      throw failure;
    }
    evaluator = scoring.newFullEvaluator();
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public X point() {
    return point;
  }

  static RunFailedException cannotEnumerate(IComponent operator) {
    return new RunFailedException(operator.declaration().name() + " cannot list its neighbours.");
  }
}
