package org.quench.launcher;

import java.math.BigDecimal;
import java.util.List;
import org.quench.api.problem.ISolution;
import org.quench.process.Outcome;
import org.quench.process.RunSettings;

/**
 * A finished run, with a solution that the problem has checked.
 *
 * @param brokenRules the hard rules that it breaks. There are none unless the settings keep such a
 *     result, or the instance prices them: see {@link org.quench.api.problem.Feasibility}.
 */
public record Result<X>(
    Plan<X> plan,
    RunSettings settings,
    Outcome<X> outcome,
    ISolution solution,
    List<String> brokenRules) {
  private static final double ROUNDING = 1e-9;

  public Result {
    brokenRules = List.copyOf(brokenRules);
  }

  /** With a solution that breaks no rule. */
  public Result(Plan<X> plan, RunSettings settings, Outcome<X> outcome, ISolution solution) {
    this(plan, settings, outcome, solution, List.of());
  }

  public boolean isFeasible() {
    return brokenRules.isEmpty();
  }

  /** The best value as the user knows it. */
  public BigDecimal objective() {
    return plan.task().instance().measure().shown(value());
  }

  /** The best value as it is minimised, and without penalties where the solution knows that. */
  public double value() {
    double searched = outcome.end().value();
    return isFeasible() ? searched : solution.valueWithoutPenalties().orElse(searched);
  }

  /** Whether it is feasible and its value equals the bound, which proves that none is better. */
  public boolean isOptimal() {
    return isFeasible()
        && outcome.end().value() <= plan.task().instance().lowerBound()
        && !refutesBound();
  }

  /** Whether it is feasible and better than the bound by more than rounding, so that is wrong. */
  public boolean refutesBound() {
    double bound = plan.task().instance().lowerBound();
    return isFeasible() && outcome.end().value() < bound - ROUNDING * Math.max(1, Math.abs(bound));
  }
}
