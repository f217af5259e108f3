package org.quench.api;

import org.jspecify.annotations.NonNull;

/**
 * Scores moves from what it remembers of the current point. It must agree exactly with the full
 * evaluation, which {@code --verify} checks.
 *
 * <p>It may cast a move to the class that it knows, before it changes the point. Where that fails,
 * because an operator brings a class of its own, the walk evaluates in full from then on.
 */
public interface IMoveEvaluator<X> {
  /** Makes {@code point} the current one. Until the next reset, only accepted moves change it. */
  void reset(@NonNull X point);

  /**
   * The value after the move. The point is not yet moved, and must be left as it is.
   *
   * @return the exact value if it is at most {@code cutoff}, otherwise any number above the cutoff
   */
  double evaluate(@NonNull X point, IMove<X> move, double cutoff);

  /** The move evaluated last has now been applied to the point. */
  void accept(@NonNull X point, IMove<X> move);
}
