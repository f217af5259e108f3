package org.quench.operator.bothends.internal;

import java.util.List;

/**
 * The weights of a {@link Guide}.
 *
 * @param idle of idle time, against the bound
 * @param power how steeply that falls from the first machine that a job meets to the last
 * @param bottleneck of idle time on the busiest machines
 * @param size of placing long jobs early
 * @param slope of placing those early that are longest on their last machines
 */
record Taste(double idle, double power, double bottleneck, double size, double slope) {
  /**
   * The even ones suit shops with many machines, and the odd ones those in which a few machines set
   * the pace.
   */
  private static final List<Taste> KINDS =
      List.of(
          new Taste(9, 2.7, 0.2, 0.11, 0.68),
          new Taste(2, 4, 0.3, 0.15, 0.2),
          new Taste(9, 3.2, 0.08, 0.11, 0.5),
          new Taste(7, 2.7, 0.65, 0.25, 0.3));

  /** Beyond the kinds it stretches them, so that no two threads search alike. */
  static Taste of(int variant) {
    Taste kind = KINDS.get(variant % KINDS.size());
    double stretch = Math.sqrt(1 + variant / KINDS.size());
    return new Taste(
        kind.idle, kind.power, kind.bottleneck * stretch, kind.size, kind.slope / stretch);
  }
}
