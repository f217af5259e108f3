package org.quench.analysis.data;

import java.util.Locale;

/** How a run ended. */
public enum Status {
  FEASIBLE,
  /** On a solution that breaks hard rules. */
  INFEASIBLE,
  /** Without a solution. */
  FAILED;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
