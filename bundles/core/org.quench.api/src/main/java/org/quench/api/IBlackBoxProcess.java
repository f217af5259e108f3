package org.quench.api;

import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ProviderType;

/**
 * All that an algorithm sees of a run, on one thread. The process alone counts evaluations, keeps
 * the best point and says when to stop. What is evaluated after that is neither counted nor kept.
 */
@ProviderType
public interface IBlackBoxProcess<X> extends ITerminationCriterion {
  ISpace<X> space();

  /** The only source of randomness that keeps a run repeatable. */
  RandomGenerator random();

  /** Scores a point in full: one evaluation. */
  double evaluate(X point);

  /**
   * Counts one evaluation that a neighbourhood has made. The point is read only if it is needed.
   */
  void count(IScoredPoint<X> scored);

  /**
   * Fills {@code destination} with a new, evaluated starting point and returns its value. In a
   * local search, and in a run that was given a start, the first one is the point that was handed
   * in, and costs nothing.
   */
  double start(INullarySearchOperator<X> nullary, X destination);

  /** The one walk of this operator. Call {@link IWalk#restart} before its first step. */
  IWalk<X> walk(IUnarySearchOperator<X> unary);

  /** The evaluations of this search so far. */
  long evaluations();

  /** From 0 to 1. Under a time limit it moves in steps. */
  double budgetUsed();

  /** The best value of this search so far, and infinity before the first. */
  double bestValue();

  /**
   * Runs another algorithm inside this one, from {@code point}, and overwrites that with its best.
   */
  IRefinement refine(IMetaheuristic<X> algorithm, X point, double value, Effort effort);

  /**
   * The same, but the inner algorithm keeps this one's team. Every thread must make the same calls
   * in the same order, and those of one call share their state.
   */
  default IRefinement refineTogether(
      IMetaheuristic<X> algorithm, X point, double value, Effort effort) {
    return refine(algorithm, point, value, effort);
  }

  /** The threads of the run. An algorithm that {@link #refine} runs is alone in its team. */
  ITeam team();
}
