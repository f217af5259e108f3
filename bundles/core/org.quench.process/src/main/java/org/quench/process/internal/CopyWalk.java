package org.quench.process.internal;

import org.quench.api.IMove;
import org.quench.api.INullarySearchOperator;
import org.quench.api.IUnarySearchOperator;
import org.quench.api.IWalk;

/** The walk of an operator that reports no moves: copy, change and evaluate in full. */
final class CopyWalk<X> implements IWalk<X> {
  private final Worker<X> worker;
  private final IUnarySearchOperator<X> unary;
  private X point;
  private X candidate;
  private double value = Double.NaN;

  CopyWalk(Worker<X> worker, IUnarySearchOperator<X> unary) {
    this.worker = worker;
    this.unary = unary;
    point = worker.space().create();
    candidate = worker.space().create();
  }

  @Override
  public void restart(INullarySearchOperator<X> nullary) {
    value = worker.start(nullary, point);
  }

  @Override
  public void jumpTo(X target, double targetValue) {
    worker.space().copy(target, point);
    value = targetValue;
  }

  @Override
  public boolean stepIfAtMost(double limit) {
    if (!worker.admitsEvaluation()) {
      return false;
    }
    unary.apply(point, candidate, worker.random());
    double candidateValue = worker.evaluate(candidate);
    if (!(candidateValue <= limit)) {
      return false;
    }
    X previous = point;
    point = candidate;
    candidate = previous;
    value = candidateValue;
    return true;
  }

  @Override
  public boolean stepToFirstBetter() {
    throw MoveWalk.cannotEnumerate(unary);
  }

  @Override
  public double valueAfter(IMove<X> move, double cutoff) {
    worker.space().copy(point, candidate);
    move.apply(candidate);
    return worker.evaluate(candidate);
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public X point() {
    return point;
  }
}
