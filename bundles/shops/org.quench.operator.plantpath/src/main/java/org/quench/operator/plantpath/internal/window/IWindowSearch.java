package org.quench.operator.plantpath.internal.window;

import java.util.random.RandomGenerator;

/** Tries moves in a window of a timetable's sequence, and judges them by an {@link Outlook}. */
public interface IWindowSearch {
  void open(int from, int to);

  /** Keeps a random move if it costs no more than the slack. */
  void step(double slack, RandomGenerator random);

  void write(int[] point);
}
