package org.quench.problem.jobshop.internal;

import java.util.OptionalDouble;
import org.quench.problem.jobshop.internal.model.Resources;

/** The best published makespans, found by an instance's content. */
final class BestKnown {
  private BestKnown() {}

  static OptionalDouble of(String fingerprint) {
    return Resources.rows(BestKnown.class, "best-known.csv")
        .filter(row -> row[0].equals(fingerprint))
        .mapToDouble(row -> Long.parseLong(row[1]))
        .findFirst();
  }
}
