package org.quench.algorithm.sa.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IBlackBoxProcess;
import org.quench.api.INullarySearchOperator;
import org.quench.api.ITemperatureSchedule;
import org.quench.api.IWalk;
import org.quench.api.component.Declaration;

/**
 * The book's rule for annealing without hand tuning. A few short hill climbs measure the problem.
 * At the start, a worsening as large as the spread of their end results is accepted with
 * probability 0.1; at the end of the budget, the smallest change that they saw with probability
 * 1/16384.
 *
 * <p>Where hard rules have a price, that may make the spread huge. So once the walk keeps them, the
 * cooling begins anew from the spread of the rest.
 */
@Component(scope = PROTOTYPE)
public final class AdaptiveSchedule implements ITemperatureSchedule {
  private static final double FIRST_ODDS = 10;
  private static final double LAST_ODDS = 16384;
  private static final int CLIMBS = 12;
  private static final double SHARE_FOR_CLIMBS = 0.04;
  private static final int FAILURES_PER_VARIABLE = 8;

  private final Cooling cooling = new Cooling();
  private double softFirst;
  private double last;

  /** The walk, while it has yet to keep the hard rules. */
  private @Nullable IWalk<?> breaking;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "adaptive", "Sets its own temperatures, and cools over the whole budget.");
  }

  @Override
  public <X> void begin(
      IBlackBoxProcess<X> process, IWalk<X> walk, INullarySearchOperator<X> nullary) {
    Survey survey =
        Survey.of(process, walk, nullary, CLIMBS, SHARE_FOR_CLIMBS, FAILURES_PER_VARIABLE);
    last = survey.smallestChange() / StrictMath.log(LAST_ODDS);
    cooling.begin(Math.max(last, survey.spread() / StrictMath.log(FIRST_ODDS)), last, process);
    softFirst = Math.max(last, survey.softSpread() / StrictMath.log(FIRST_ODDS));
    breaking = Double.isFinite(process.space().priceOfHardRules()) ? walk : null;
  }

  @Override
  public double temperature(IBlackBoxProcess<?> process) {
    IWalk<?> walk = breaking;
    if (walk != null && walk.value() < process.space().priceOfHardRules()) {
      breaking = null;
      cooling.begin(softFirst, last, process);
    }
    return cooling.temperature(process);
  }
}
