package org.quench.algorithm.sweep.internal;

import static org.osgi.service.component.annotations.ServiceScope.PROTOTYPE;

import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.quench.api.IBlackBoxProcess;
import org.quench.api.IMetaheuristic;
import org.quench.api.INullarySearchOperator;
import org.quench.api.IScoredPoint;
import org.quench.api.component.ComponentParameter;
import org.quench.api.component.Declaration;
import org.quench.api.component.IntegerParameter;
import org.quench.api.component.RealParameter;
import org.quench.windows.IWindows;

/**
 * Anneals one window after another, from the front of a long sequence to its end, again and again.
 * Each window overlaps the last by half, and so mends what that has upset behind it.
 */
@Component(scope = PROTOTYPE)
public final class SweepingAnnealer<X> implements IMetaheuristic<X> {
  /** A sweep that is not finished leaves a seam, so each hurries to end by this share. */
  private static final double LAST_END = 0.98;

  /** How much sooner the thread that starts furthest ahead should be out of the way. */
  private static final double LEAD = 0.08;

  private static final int STEPS_BETWEEN_LOOKS = 64;

  private final RealParameter start =
      RealParameter.of(
              "start", 0.04, 1e-9, 1000, "The first temperature, relative to a usual move.")
          .tunedWithin(0.01, 1);
  private final RealParameter end =
      RealParameter.of("end", 0.006, 1e-9, 1000, "The temperature when the budget ends.")
          .tunedWithin(0.001, 0.1);
  private final IntegerParameter steps =
      IntegerParameter.of(
              "steps", 40, 1, 1_000_000, "The moves tried for each position of a window.")
          .tunedWithin(10, 400);
  private final RealParameter apart =
      RealParameter.of(
              "apart",
              0.1,
              0,
              1,
              "The share of the budget for which each thread keeps its own start, before all join the best.")
          .tunedWithin(0, 0.5);
  private final ComponentParameter<IWindows<X>> windows =
      ComponentParameter.of("windows", IWindows.class, "plant-windows", "Tries moves in a window.");
  private final ComponentParameter<INullarySearchOperator<X>> nullary =
      ComponentParameter.nullary();

  private static final class Best<X> implements IScoredPoint<X> {
    final X point;
    double value;

    Best(X point) {
      this.point = point;
    }

    @Override
    public double value() {
      return value;
    }

    @Override
    public X point() {
      return point;
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "sweep",
        "Anneals a long schedule one window at a time. Threads follow each other along it.",
        start,
        end,
        steps,
        apart,
        windows,
        nullary);
  }

  @Override
  public void solve(IBlackBoxProcess<X> process) {
    X point = process.space().create();
    Best<X> best = new Best<>(process.space().create());
    best.value = process.start(nullary.get(), best.point);
    if (process.team().size() > 1 && apart.get() > 0) {
      run(process, point, best, true);
    }
    run(process, point, best, false);
  }

  /** Sweeps from the best point, until the budget ends or, if alone, until it is time to join. */
  private void run(IBlackBoxProcess<X> process, X point, Best<X> best, boolean isAlone) {
    IWindows<X> window = windows.get();
    process.space().copy(best.point, point);
    window.arrange(point);
    Runner<X> runner = new Runner<>(process, window, point, best.value, isAlone);
    double aim = LAST_END - LEAD * runner.headStart();
    double beginning = process.budgetUsed();
    boolean isLast = false;
    while (!process.shouldTerminate()) {
      runner.claimNext();
      window.open(point, runner.from(), runner.to());
      double used = process.budgetUsed();
      double deadline = used + ((used < aim ? aim : 1) - used) / runner.windowsLeft();
      anneal(
          process, (isLast ? 2 : 1) * steps.get() * (runner.to() - runner.from()), deadline, best);
      if (!process.shouldTerminate()) {
        window.close(point);
        double value = process.evaluate(point);
        runner.handOver(value);

        if (value < best.value) {
          process.space().copy(point, best.point);
          best.value = value;
        }
      }
      if (runner.isThrough()) {
        used = process.budgetUsed();
        if (isAlone && used >= apart.get()) {
          break;
        }
        // A hurried sweep upsets more than it mends, so the last one is rather a long one.
        isLast = aim - used < 2 * (used - beginning);
        beginning = used;
      }
    }
    runner.leave();
  }

  /** A move counts as an evaluation that found nothing better. Only a closed window is scored. */
  private void anneal(IBlackBoxProcess<X> process, long moves, double deadline, Best<X> noGain) {
    IWindows<X> window = windows.get();
    RandomGenerator random = process.random();
    double temperature =
        window.scale()
            * start.get()
            * StrictMath.pow(end.get() / start.get(), process.budgetUsed());
    for (long move = 1; move <= moves && !process.shouldTerminate(); move++) {
      window.step(temperature * random.nextExponential(), random);
      process.count(noGain);
      if (move % STEPS_BETWEEN_LOOKS == 0 && process.budgetUsed() >= deadline) {
        return;
      }
    }
  }
}
