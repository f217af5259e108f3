package org.quench.shop.result;

import java.util.Optional;
import org.quench.api.problem.ISearchScale;
import org.quench.time.Clock;

/** For a search that sees a makespan in whole ticks. */
public record TickScale(long ticksPerUnit, double lowerBound) implements ISearchScale {
  /** Empty if a tick is the unit itself. */
  public static Optional<ISearchScale> of(Clock clock, long leastTicks) {
    return clock.ticksPerUnit() == 1
        ? Optional.empty()
        : Optional.of(new TickScale(clock.ticksPerUnit(), leastTicks));
  }

  @Override
  public double objective(double ticks) {
    return ticks / ticksPerUnit;
  }
}
