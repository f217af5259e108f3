package org.quench.analysis.data;

import org.quench.process.Budget;
import org.quench.process.Progress;

/** A reading of both clocks. Either is NaN if it is not known. */
public record Effort(double evaluations, double millis) {
  static final Effort UNKNOWN = new Effort(Double.NaN, Double.NaN);

  static Effort of(Progress progress) {
    return new Effort(progress.evaluations(), progress.millis());
  }

  static Effort of(Budget budget) {
    return new Effort(
        budget.evaluations().isPresent() ? budget.evaluations().getAsLong() : Double.NaN,
        budget.time().isPresent() ? budget.time().get().toMillis() : Double.NaN);
  }
}
