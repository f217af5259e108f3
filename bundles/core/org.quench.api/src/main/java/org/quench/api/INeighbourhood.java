package org.quench.api;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.NonNull;
import org.quench.api.component.IComponent;

/**
 * A current point with a list of moves, each with a cheap estimate of where it leads: all that tabu
 * search needs. An estimate is no evaluation; a move made is one.
 *
 * <p>So that a step need not cost the whole of a large instance, a neighbourhood may work on one
 * part of the point at a time. Its value is always that of the whole point.
 */
public interface INeighbourhood<X> extends IComponent, IScoredPoint<X> {
  /**
   * Offers the process, before each search. A neighbourhood that has no estimates scores its
   * neighbours there.
   *
   * @return true if it does, so that a move made has been counted already
   */
  default boolean evaluatesIn(IBlackBoxProcess<X> process) {
    return false;
  }

  /** Goes to a copy of the point and to its first part, with nothing forbidden. */
  void reset(@NonNull X point, RandomGenerator random);

  /**
   * Lists the moves from the current point, which are then known by their index, and counts them.
   */
  int listMoves(RandomGenerator random);

  double estimate(int move);

  /** Whether the move would take back what a recent one did. */
  boolean isForbidden(int move);

  /** Makes the move, and forbids taking it back for the next {@code tenure} moves. */
  void make(int move, int tenure);

  /** Remembers the current point as the best of this part. */
  void keep();

  /**
   * Returns to the point that was kept last, or else to where this part began, and turns to the
   * next part.
   *
   * @return false if every part has had its turn
   */
  boolean nextPart();
}
