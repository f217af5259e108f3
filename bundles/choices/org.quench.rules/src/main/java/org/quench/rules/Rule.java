package org.quench.rules;

import java.util.function.ToIntFunction;

/**
 * One rule on some cells.
 *
 * @param where the cells in words
 */
record Rule<T>(
    String name, String where, boolean isHard, int[] cells, ToIntFunction<Values<T>> measure) {
  /** What each unit of a broken hard rule costs. The soft ones together must stay below it. */
  static final double HARD = 1e9;

  int amount(int[] point, Values<T> view) {
    return Math.max(0, measure.applyAsInt(view.of(cells, point)));
  }
}
