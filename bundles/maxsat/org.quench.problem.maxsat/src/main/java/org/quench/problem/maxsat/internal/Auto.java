package org.quench.problem.maxsat.internal;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.quench.space.clauses.ClauseSpace;

/** The setup for a formula, from its size, its hard clauses, and whether its weights differ. */
final class Auto {
  /** On more variables, a budget of seconds does not pay for a population. */
  private static final int MOST_FOR_A_POPULATION = 10_000;

  private static final int LEAST_PATIENCE = 20_000;
  private static final int PATIENCE_PER_VARIABLE = 20;

  /** Returning to the best point only harms a walk that escapes by itself. */
  private static final String ENDLESS = "patience=1e15";

  private Auto() {}

  static String of(ClauseSpace formula) {
    int patience = Math.max(LEAST_PATIENCE, PATIENCE_PER_VARIABLE * formula.dimension());
    boolean isLarge = formula.dimension() > MOST_FOR_A_POPULATION;
    String whileItGains = "tabu(tenure=2, rounds=1, patience=" + patience + ")";
    String weighting =
        isLarge
            ? "tabu(tenure=2, " + ENDLESS + ", nullary=decimate)"
            : "pr(local=" + whileItGains + ", nullary=decimate)";
    if (chainsVariables(formula)) {
      return withCores(weighting, whileItGains, isLarge);
    }
    boolean uniform =
        IntStream.range(0, formula.clauses())
            .allMatch(clause -> formula.weight(clause) == formula.weight(0));
    return uniform
        ? "portfolio(a=tabu(neighbourhood=probsat(greed=1.1), %s), b=%s, nullary=decimate)"
            .formatted(ENDLESS, weighting)
        : weighting;
  }

  /**
   * Whether a flip that mends one hard clause can break another. If not, as in covering and packing
   * problems, single flips lead from one feasible point to the next.
   */
  private static boolean chainsVariables(ClauseSpace formula) {
    BitSet seen = new BitSet();
    for (int at = 0; at < formula.firstLiteral(formula.hardClauses()); at++) {
      if (seen.get(formula.literal(at) ^ 1)) {
        return true;
      }
      seen.set(formula.literal(at));
    }
    return false;
  }

  /**
   * Regions come last, since they improve on what flips have found, and never go uphill. On a large
   * formula flips may gain for all of a short budget, and faster, so one member lets them finish.
   */
  private static String withCores(String weighting, String whileItGains, boolean isLarge) {
    String whole =
        "tabu(neighbourhood=unsat-cores(variables=1e9, steps=1e15), rounds=1, " + ENDLESS + ")";
    String regions = "tabu(neighbourhood=unsat-cores, " + ENDLESS + ")";
    String both = "chain(first=%s, share=%s, then=%s)";
    String ending = both.formatted(weighting, 0.3, regions);
    return "portfolio(a=%s, b=%s, nullary=decimate)"
        .formatted(
            both.formatted(whole, 0.3, ending),
            isLarge
                ? both.formatted(whileItGains, 1, ending)
                : both.formatted(weighting, 0.6, regions));
  }
}
