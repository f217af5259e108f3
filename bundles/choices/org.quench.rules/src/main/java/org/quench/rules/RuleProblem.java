package org.quench.rules;

import org.quench.api.problem.Fingerprint;
import org.quench.api.problem.IGeneratedProblem;
import org.quench.api.problem.IInstance;

/** A problem whose parameters make a {@link Grid} with rules. */
public abstract class RuleProblem implements IGeneratedProblem {
  /** A new grid with its rules, for the parameters' current values. */
  protected abstract Grid<?> define();

  @Override
  public final IInstance<?> generate(String name) {
    return define().instance(name, new Fingerprint().add(declaration()));
  }
}
