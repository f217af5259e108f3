package org.quench.api;

import org.osgi.annotation.versioning.ProviderType;

/**
 * One point that moves by a unary operator: the fast way to write a local search. Each neighbour
 * tried is one evaluation.
 */
@ProviderType
public interface IWalk<X> extends IScoredPoint<X> {
  /** Goes to a starting point, as {@link IBlackBoxProcess#start} makes it. */
  void restart(INullarySearchOperator<X> nullary);

  /** Goes to a copy of a point whose value is known. This is no evaluation. */
  void jumpTo(X point, double value);

  /** Tries one random neighbour, and moves there if its value is at most {@code limit}. */
  boolean stepIfAtMost(double limit);

  /** Tries one random neighbour, and moves there if it is strictly better. */
  default boolean stepIfBetter() {
    return stepIfAtMost(Math.nextDown(value()));
  }

  /**
   * Lists the neighbours and moves to the first that is strictly better. The operator must be an
   * {@link IEnumerableOperator}.
   *
   * @return false at a local optimum, or if the process stopped first
   */
  boolean stepToFirstBetter();

  /**
   * Scores a move that this walk's operator has made for its point, and stays where it is.
   *
   * @return the exact value if it is at most {@code cutoff}, otherwise any number above the cutoff
   */
  double valueAfter(IMove<X> move, double cutoff);
}
