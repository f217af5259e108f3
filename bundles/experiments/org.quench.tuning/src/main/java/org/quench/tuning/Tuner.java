package org.quench.tuning;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quench.api.component.InputException;
import org.quench.experiment.ExperimentPlan;
import org.quench.experiment.PinnedComponents;
import org.quench.io.Quantities;
import org.quench.process.Budget;
import org.quench.process.RunFailedException;

/**
 * Iterated racing. Each round draws setups around the best so far, ever closer, and races them. A
 * final picks the winner, and the rest of the budget compares it with its default on fresh seeds.
 */
public final class Tuner {
  private static final double ROUNDS_END = 0.6;
  private static final double FINAL_END = 0.75;
  private static final int ELITE = 3;
  private static final int MOST_ROUNDS = 8;
  private static final int RUNS_A_ROUND = 60;
  private static final int MOST_NEWCOMERS = 200;
  private static final int MOST_PAIRS_AN_INSTANCE = 101;
  private static final double NARROWING = 0.6;

  /** A budget must hold this many runs for each written setup and one more. */
  private static final int FEWEST_RUNS_EACH = 8;

  private final ExperimentPlan plan;
  private final Track track;
  private final Nursery nursery;
  private List<Candidate> elite;

  private Tuner(
      ExperimentPlan plan, Duration budget, int cores, long seed, ITuningMonitor monitor) {
    this.plan = plan;
    PinnedComponents components = new PinnedComponents(plan.launcher());
    track = new Track(plan, components, cores, budget, monitor);
    nursery = new Nursery(plan, components, seed);
    elite = nursery.written();
  }

  /**
   * Tunes what the experiment's setups leave open. Each run has the experiment's budget.
   *
   * @param budget the time that all of it may take
   * @param seed decides which setups are drawn
   * @throws InputException if there is nothing to tune, or the budget is too small
   * @throws RunFailedException if every setup fails
   */
  public static Tuned tune(
      ExperimentPlan plan, Duration budget, int cores, long seed, ITuningMonitor monitor) {
    return new Tuner(plan, budget, cores, seed, monitor).tune(budget);
  }

  private Tuned tune(Duration budget) {
    List<Candidate> first = nursery.children(elite, 1, 1);
    if (first.isEmpty() && elite.size() == 1) {
      throw plan.experiment()
          .setups()
          .get(0)
          .line()
          .fault(
              elite.get(0).setup()
                  + " leaves nothing to tune. What a setup names stays fixed, so leave out the parameters to be tuned.");
    }
    requireEnough(budget);
    try {
      race(first);
    } catch (PinnedComponents.ChangedException changed) {
      track.stop(changed);
    }
    Candidate best = elite.get(0);
    Optional<Comparison> comparison = best.isWritten() ? Optional.empty() : compare(best);
    return new Tuned(
        best.setup(),
        best.origin().setup(),
        comparison,
        best.runs(),
        best.feasibleRuns(),
        track.candidates(),
        track.tooSlow(),
        track.runs(),
        track.stopped());
  }

  private void requireEnough(Duration budget) {
    Budget limits = plan.experiment().limits();
    if (limits.time().isPresent() && limits.evaluations().isEmpty()) {
      long waves = (long) Math.ceil(FEWEST_RUNS_EACH * (elite.size() + 1.0) / track.runsAtOnce());
      Duration least = limits.time().get().multipliedBy(Math.max(FEWEST_RUNS_EACH, waves));
      if (budget.compareTo(least) < 0) {
        throw tooSmall(
            "A race with runs of "
                + Quantities.format(limits.time().get())
                + " needs at least "
                + Quantities.format(least)
                + ".");
      }
    }
  }

  private InputException tooSmall(String why) {
    return new InputException(
        "The budget is too small. "
            + why
            + " Raise --budget, or shorten the runs in "
            + plan.experiment().file()
            + ".");
  }

  private void race(List<Candidate> first) {
    // One block shows what a run costs.
    List<Candidate> newcomers = new ArrayList<>(first);
    if (track.run(
                Stream.concat(elite.stream(), first.stream()).toList(),
                Block.range(0, 1, false),
                ROUNDS_END)
            == 0
        && !track.isOver(1)) {
      throw tooSmall("It did not even hold one run of each setup.");
    }
    for (int round = 0; round < MOST_ROUNDS && !track.isOver(ROUNDS_END); round++) {
      // Shared out anew each time: a race may end early, and runs get faster as the JVM warms up.
      int roundsLeft =
          (int)
              Math.max(1, Math.min(MOST_ROUNDS - round, track.runsLeft(ROUNDS_END) / RUNS_A_ROUND));
      double until = track.used() + (ROUNDS_END - track.used()) / roundsLeft;
      int affordable =
          (int) Math.min(MOST_NEWCOMERS, track.runsLeft(until) / (Race.FIRST_TEST + 2 + round));
      newcomers.addAll(
          nursery.children(
              elite,
              Math.max(1, affordable - (round == 0 ? elite.size() + 1 : 0)),
              StrictMath.pow(NARROWING, round)));
      keepBest(new Race(track, elite, newcomers).run(ELITE, until));
      newcomers.clear();
    }
    keepBest(new Race(track, elite, List.of(elite.get(0).origin())).run(1, FINAL_END));
  }

  private void keepBest(List<Candidate> survivors) {
    if (survivors.isEmpty()) {
      throw new RunFailedException("Every setup in the race has failed.");
    }
    elite = survivors.subList(0, Math.min(ELITE, survivors.size()));
  }

  /** When it ends depends on the clock alone, never on the results, so the test stays valid. */
  private Optional<Comparison> compare(Candidate best) {
    List<Block> blocks = Block.range(0, MOST_PAIRS_AN_INSTANCE * plan.instances().size(), true);
    int pairs = track.run(List.of(best, best.origin()), blocks, 1);
    return pairs == 0
        ? Optional.empty()
        : Optional.of(Comparison.of(best, blocks.subList(0, pairs), plan.instances()));
  }
}
