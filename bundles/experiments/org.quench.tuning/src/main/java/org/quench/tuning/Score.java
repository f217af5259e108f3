package org.quench.tuning;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quench.launcher.Result;
import org.quench.process.Budget;
import org.quench.process.Outcome;

/**
 * How well one run did; less is better. A feasible run is better than any other, and a failed one
 * is the worst. Runs that reach their goal or the bound are equally good, except for the
 * evaluations that they needed.
 *
 * @param value with its penalties, if it is not feasible
 */
record Score(boolean feasible, double value, long evaluations) implements Comparable<Score> {
  static final Score FAILED = new Score(false, Double.POSITIVE_INFINITY, 0);

  static Score of(Result<?> result, Budget budget) {
    Outcome<?> outcome = result.outcome();
    boolean reached =
        outcome.ending() == Outcome.Ending.GOAL || outcome.ending() == Outcome.Ending.LOWER_BOUND;
    double value = outcome.end().value();
    return reached && result.isFeasible()
        ? new Score(true, Math.max(value, budget.goal().orElse(value)), outcome.end().evaluations())
        : new Score(result.isFeasible(), value, Long.MAX_VALUE);
  }

  /** Infinite unless it is feasible. */
  double result() {
    return feasible ? value : Double.POSITIVE_INFINITY;
  }

  @Override
  public int compareTo(@Nullable Score other) {
    Score that = Objects.requireNonNull(other);
    if (feasible != that.feasible) {
      return feasible ? -1 : 1;
    }
    return value == that.value
        ? Long.compare(evaluations, that.evaluations)
        : Double.compare(value, that.value);
  }
}
