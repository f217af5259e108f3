package org.quench.problem.jobshop.internal.search;

import java.util.Arrays;
import java.util.Optional;
import org.quench.api.component.Role;
import org.quench.shop.search.Stages;
import org.quench.space.shop.ShopSpace;

/** The components that suit a job shop. They follow from its shape alone. */
public final class Defaults {
  /** Beyond this, one search is all that a budget of minutes pays for. */
  private static final int MOST_OPERATIONS_FOR_A_POPULATION = 2000;

  /** Random routes are near 0, two stages near 0.75 and a flow shop at 1. */
  private static final double STAGED = 0.4;

  /** Random square shops of up to 100 jobs stay below this. */
  private static final double TIGHT = 0.87;

  private static final int MOST_OPERATIONS_TO_RECONCILE = 200_000;

  private Defaults() {}

  public static Optional<String> of(Role role, ShopSpace shop) {
    return Optional.of(
        switch (role) {
          case AUTO -> auto(shop);
          case NULLARY -> "shuffle";
          case UNARY -> "1swap";
          case ENUMERABLE -> "1swapU";
          case BINARY -> "sequence";
          case MODEL -> "umda";
          case NEIGHBOURHOOD -> "critical-path";
        });
  }

  private static String auto(ShopSpace shop) {
    boolean isStaged = new Stages(shop).strength() > STAGED;
    String search;
    String start;
    if (shop.operations() > MOST_OPERATIONS_FOR_A_POPULATION) {
      search = "tabu(patience=1000";
      start = "dispatch(rule=" + (isStaged ? "flow" : "most-work") + ", noise=0)";
    } else {
      search =
          "pr(local=tabu(patience=7000, rounds=1), breadth=0.6, diversity=0.6, trials=5, binary=relink";
      start = isStaged ? "staged-dispatch" : "dispatch(rule=most-work, noise=0.5)";
    }
    return isTight(shop)
        ? "chain(first=rs(nullary=reconcile), evaluations=200, then="
            + search
            + "), nullary="
            + start
            + ")"
        : search + ", nullary=" + start + ")";
  }

  /** Whether the mean job and the mean machine are both nearly as long as the longest of either. */
  private static boolean isTight(ShopSpace shop) {
    long[] work = new long[shop.jobs() + shop.machines()];
    for (int operation = 0; operation < shop.operations(); operation++) {
      work[shop.job(operation)] += shop.duration(operation);
      work[shop.jobs() + shop.machine(operation)] += shop.duration(operation);
    }
    double mean = (double) shop.totalWork() / Math.max(shop.jobs(), shop.machines());
    return shop.operations() <= MOST_OPERATIONS_TO_RECONCILE
        && mean > TIGHT * Arrays.stream(work).max().orElse(0);
  }
}
