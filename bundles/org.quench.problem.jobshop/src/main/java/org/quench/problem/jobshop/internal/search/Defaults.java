package org.quench.problem.jobshop.internal.search;

import java.util.Optional;
import org.quench.api.component.Role;
import org.quench.space.shop.ShopSpace;

/** The components that suit a job shop. */
public final class Defaults {
  private Defaults() {}

  public static Optional<String> of(Role role, ShopSpace shop) {
    return Optional.of(
        switch (role) {
          case AUTO -> "pr(local=tabu(rounds=1), binary=relink, nullary=dispatch)";
          case NULLARY -> "shuffle";
          case UNARY -> "1swap";
          case ENUMERABLE -> "1swapU";
          case BINARY -> "sequence";
          case MODEL -> "umda";
          case NEIGHBOURHOOD -> "critical-path";
        });
  }
}
