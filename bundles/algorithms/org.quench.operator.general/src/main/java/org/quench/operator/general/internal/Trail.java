package org.quench.operator.general.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.NonNull;
import org.quench.api.ISpace;

/**
 * The points of a search's last steps. They say what is forbidden without knowing any move: to be
 * at one of them again, or to get nearer to the oldest. Where the distance counts the variables
 * that differ, getting nearer is giving a variable back the value that it had there.
 */
final class Trail<X> {
  private static final int MOST_POINTS = 128;

  private final ISpace<X> space;
  private final List<X> points = new ArrayList<>();
  private final double[] values = new double[MOST_POINTS];
  private int newest;
  private int length;

  /** From the oldest point to the newest, or NaN until it is needed. */
  private double reach;

  Trail(ISpace<X> space) {
    this.space = space;
  }

  /** Forgets all but this point. */
  void begin(@NonNull X point, double value) {
    newest = -1;
    length = 0;
    extend(point, value, 0);
  }

  /** Adds a point, and keeps at most {@code tenure} before it. */
  void extend(@NonNull X point, double value, int tenure) {
    newest = (newest + 1) % MOST_POINTS;
    if (newest == points.size()) {
      points.add(space.create());
    }
    space.copy(point, points.get(newest));
    values[newest] = value;
    length = Math.min(MOST_POINTS, 1 + Math.min(length, tenure));
    reach = Double.NaN;
  }

  void dropOldest() {
    length--;
    reach = Double.NaN;
  }

  boolean hasPast() {
    return length > 1;
  }

  boolean forbids(@NonNull X point, double value) {
    for (int age = 0; age < length; age++) {
      if (values[slot(age)] == value && space.distance(point, points.get(slot(age))) == 0) {
        return true;
      }
    }
    if (!hasPast()) {
      return false;
    }
    X oldest = points.get(slot(length - 1));
    if (Double.isNaN(reach)) {
      reach = space.distance(points.get(newest), oldest);
    }
    return space.distance(point, oldest) < reach;
  }

  private int slot(int age) {
    return Math.floorMod(newest - age, MOST_POINTS);
  }
}
