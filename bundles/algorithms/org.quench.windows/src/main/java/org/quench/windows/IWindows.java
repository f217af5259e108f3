package org.quench.windows;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.NonNull;
import org.quench.api.component.IComponent;

/**
 * Improves a point that is a long sequence in one window of positions, at a cost that does not grow
 * with what lies behind. A price stands for that, so a gain is an estimate.
 */
public interface IWindows<X> extends IComponent {
  /** How many positions a point has. */
  int length();

  /** How many of them suit a window, from 1. */
  int width();

  /**
   * Rewrites any point so that neighbouring positions belong together. Nothing else takes others.
   */
  void arrange(@NonNull X point);

  /**
   * Copies some positions, if both points hold the same elements there, in whatever order.
   *
   * @return false, with nothing changed, if they do not
   */
  boolean copy(@NonNull X source, @NonNull X destination, int from, int to);

  /** Begins to work on these positions of a copy of the point. */
  void open(@NonNull X point, int from, int to);

  /** By how much a usual move changes the estimate in this window. */
  double scale();

  /** Tries a random move, and keeps it if the estimate rises by no more than the slack. */
  void step(double slack, RandomGenerator random);

  /** Writes the point as the steps have left it. Only the window has changed. */
  void close(@NonNull X destination);
}
