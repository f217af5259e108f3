package org.quench.algorithm.rr.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IBlackBoxProcess;
import org.quench.api.IMetaheuristic;
import org.quench.api.INullarySearchOperator;
import org.quench.api.ITeam;
import org.quench.api.component.ComponentParameter;
import org.quench.api.component.Declaration;
import org.quench.api.component.IntegerParameter;
import org.quench.api.component.RealParameter;
import org.quench.rebuilding.IRebuilder;

/**
 * Anneals over steps that take parts of a solution out and put them back greedily (Schrimpf et al.
 * 2000).
 */
@Component(scope = PROTOTYPE)
public final class RuinAndRecreate<X> implements IMetaheuristic<X> {
  private static final int STEPS_BETWEEN_LOOKS = 64;
  private static final int STEPS_BETWEEN_TRADES = 512;
  private static final double GROWTH_OF_PATIENCE = 1.25;

  /** So many goals that were met and did not pay show that others will not either. */
  private static final int MOST_FUTILE_GOALS = 3;

  private final RealParameter start =
      RealParameter.of("start", 2, 1e-9, 1000, "The first temperature, relative to a usual step.")
          .tunedWithin(0.1, 10);
  private final RealParameter end =
      RealParameter.of("end", 0.03, 1e-9, 1000, "The temperature when the budget ends.")
          .tunedWithin(0.003, 0.3);
  private final RealParameter goals =
      RealParameter.of(
              "goals",
              0.3,
              0,
              1,
              "The most of the budget that goes into saving a whole vehicle or sheet, before it anneals.")
          .tunedWithin(0, 0.9);
  private final IntegerParameter patience =
      IntegerParameter.of(
              "patience",
              100_000,
              1,
              Long.MAX_VALUE,
              "The steps after which it first tries another such goal. They grow with each failure.")
          .tunedWithin(1000, 1_000_000);
  private final IntegerParameter meetings =
      IntegerParameter.of(
              "meetings",
              8,
              1,
              64,
              "How often threads that do not share a solution all go on from the best of theirs.")
          .tunedWithin(1, 32);
  private final ComponentParameter<IRebuilder<X>> rebuilder =
      ComponentParameter.of(
          "rebuilder",
          IRebuilder.class,
          "strings",
          "Takes parts out and puts them back. The default is the one that suits the problem.");
  private final ComponentParameter<INullarySearchOperator<X>> nullary =
      ComponentParameter.nullary();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "rr",
        "Ruin and recreate: takes parts of a solution out, puts them back greedily, and accepts as annealing does.",
        start,
        end,
        goals,
        patience,
        meetings,
        rebuilder,
        nullary);
  }

  @Override
  public void solve(IBlackBoxProcess<X> process) {
    Search<X> search = new Search<>(process, rebuilder.get(), nullary.get());
    search.joinTeam();
    double steps = patience.get();
    int futile = 0;
    while (isTimeForGoals(process) && futile < MOST_FUTILE_GOALS) {
      double before = search.bestValue();
      search.returnToBest();
      if (!rebuilder.get().setGoal(process.random())) {
        break;
      }
      if (pursue(process, search, steps)) {
        futile += search.bestValue() < before ? 0 : 1;
      } else {
        steps *= GROWTH_OF_PATIENCE;
      }
    }
    if (!process.shouldTerminate()) {
      search.joinTeam();
      search.returnToBest();
      anneal(process, search);
    }
  }

  private boolean isTimeForGoals(IBlackBoxProcess<X> process) {
    return !process.shouldTerminate() && process.budgetUsed() < goals.get();
  }

  /** Whether this thread or another has met its goal within these steps. */
  private boolean pursue(IBlackBoxProcess<X> process, Search<X> search, double steps) {
    IRebuilder<X> parts = rebuilder.get();
    double temperature = start.get() * parts.scale();
    for (long step = 1; step <= steps && isTimeForGoals(process); step++) {
      parts.step(temperature * process.random().nextExponential(), process.random());
      if (parts.hasMetGoal()) {
        search.score();
        search.joinTeam();
        return true;
      }
      search.countNoGain();
      if (step % STEPS_BETWEEN_TRADES == 0 && search.joinTeam()) {
        return true;
      }
    }
    return false;
  }

  private void anneal(IBlackBoxProcess<X> process, Search<X> search) {
    IRebuilder<X> parts = rebuilder.get();
    RandomGenerator random = process.random();
    ITeam team = process.team();
    Optional<Runnable> trade = team.size() > 1 ? parts.divideAmong(team, random) : Optional.empty();
    Meetings<X> contest = new Meetings<>(process, parts, meetings.getInt());
    double usedAtStart = process.budgetUsed();
    double temperature = 0;
    for (long step = 0; !process.shouldTerminate(); step++) {
      if (step % STEPS_BETWEEN_LOOKS == 0) {
        double used = (process.budgetUsed() - usedAtStart) / (1 - usedAtStart);
        temperature = parts.scale() * start.get() * StrictMath.pow(end.get() / start.get(), used);
        if (trade.isEmpty()) {
          contest.attend(used);
        } else if (step % STEPS_BETWEEN_TRADES == 0) {
          team.inTurn(trade.get());
        }
      }
      parts.step(temperature * random.nextExponential(), random);
      search.scoreIfPromising();
    }
  }
}
