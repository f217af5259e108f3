package org.quench.space.bins;

import java.util.random.RandomGenerator;

/** The moves among the bins of one material. Its methods are those of a neighbourhood. */
public interface IBinMoves {
  void reset(int[] start, RandomGenerator random);

  int listMoves(RandomGenerator random);

  double estimate(int move);

  void make(int move, int tenure);

  void keep();

  boolean nextPart();

  double value();

  int[] point();

  /** Gives up work in progress that takes much memory, and tells whether there was any. */
  default boolean release() {
    return false;
  }
}
