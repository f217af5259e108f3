package org.quench.algorithm.rr.internal;

import org.quench.api.IScoredPoint;
import org.quench.api.ISpace;

/** The best of the points that it was offered. */
final class Kept<X> implements IScoredPoint<X> {
  private final ISpace<X> space;
  private final X point;
  private double value = Double.POSITIVE_INFINITY;

  Kept(ISpace<X> space) {
    this.space = space;
    point = space.create();
  }

  boolean offer(X other, double otherValue) {
    boolean isBetter = otherValue < value;
    if (isBetter) {
      space.copy(other, point);
      value = otherValue;
    }
    return isBetter;
  }

  void forget() {
    value = Double.POSITIVE_INFINITY;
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
