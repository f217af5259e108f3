package org.quench.algorithm.rr.internal;

import org.quench.api.IBlackBoxProcess;
import org.quench.api.INullarySearchOperator;
import org.quench.api.ISpace;
import org.quench.rebuilding.IRebuilder;

/**
 * One thread's account with its process. Each step is one evaluation, and a promising one is a full
 * one.
 */
final class Search<X> {
  /** Scoring costs as much as a step for each so many variables, so it waits that many steps. */
  private static final int VARIABLES_FOR_A_STEP = 64;

  /** A rebuilder's running sum may be off by rounding. */
  private static final double NOISE = 1e-11;

  private final IBlackBoxProcess<X> process;
  private final IRebuilder<X> rebuilder;
  private final X point;
  private final Kept<X> best;
  private final Kept<X> teamsBest;
  private final int pause;
  private long nextScoring;
  private double lastEstimate = Double.NaN;

  Search(IBlackBoxProcess<X> process, IRebuilder<X> rebuilder, INullarySearchOperator<X> nullary) {
    this.process = process;
    this.rebuilder = rebuilder;
    ISpace<X> space = process.space();
    point = space.create();
    best = new Kept<>(space);
    best.offer(point, process.start(nullary, point));
    teamsBest = process.team().shared(Kept.class, () -> new Kept<>(space));
    pause = space.dimension() / VARIABLES_FOR_A_STEP;
  }

  /** Trades best points with the other threads, and says whether theirs was better. */
  boolean joinTeam() {
    double before = best.value();
    process
        .team()
        .inTurn(
            () -> {
              teamsBest.offer(best.point(), best.value());
              best.offer(teamsBest.point(), teamsBest.value());
            });
    return best.value() < before;
  }

  double bestValue() {
    return best.value();
  }

  void returnToBest() {
    rebuilder.begin(best.point());
  }

  void scoreIfPromising() {
    double estimate = rebuilder.value();
    if (estimate < best.value() - NOISE * Math.abs(best.value())
        && estimate != lastEstimate
        && process.evaluations() >= nextScoring) {
      lastEstimate = estimate;
      score();
    } else {
      countNoGain();
    }
  }

  void score() {
    rebuilder.write(point);
    best.offer(point, process.evaluate(point));
    nextScoring = process.evaluations() + pause;
  }

  void countNoGain() {
    process.count(best);
  }
}
