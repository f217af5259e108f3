package org.quench.process.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.quench.api.Effort;
import org.quench.api.IBlackBoxProcess;
import org.quench.api.IMetaheuristic;
import org.quench.api.IMoveOperator;
import org.quench.api.INullarySearchOperator;
import org.quench.api.IRefinement;
import org.quench.api.IScoredPoint;
import org.quench.api.ISpace;
import org.quench.api.ITeam;
import org.quench.api.IUnarySearchOperator;
import org.quench.api.IWalk;
import org.quench.api.problem.IInstance;
import org.quench.process.RunSettings;

/** The black-box process of one thread. */
final class Worker<X> implements IBlackBoxProcess<X> {
  /** How many evaluations pass between looks at the other threads. */
  private static final int CHECK_INTERVAL = 256;

  /** A better value, at this thread's own count. */
  record Improvement(double value, long count, long nanos) {}

  /** A copy of a best point, which nothing changes any more. */
  record Sample<X>(X point, double value) {}

  final Scope<X> root;
  final SteppedClock clock;
  final List<Improvement> improvements = new ArrayList<>();
  long count;
  long lateEvaluations;

  /** For the progress line, which another thread draws. */
  volatile double shownValue = Double.POSITIVE_INFINITY;

  volatile long shownCount;

  /** Another thread asks for a sample, and gets it at the next look at the limits. */
  volatile boolean sampleIsWanted;

  volatile @Nullable Sample<X> sample;

  private final Coordination coordination;
  private final int index;
  private final ISpace<X> space;
  private final Scoring<X> scoring;
  private final RandomGenerator random;
  private final Target target;
  private final Map<IUnarySearchOperator<X>, IWalk<X>> walks = new IdentityHashMap<>();
  private Scope<X> scope;
  private long checkAt = 1;
  private boolean reachedGoal;

  Worker(
      IInstance<X> instance,
      RunSettings settings,
      Coordination coordination,
      Map<Class<?>, Object> shared,
      int index) {
    this.coordination = coordination;
    this.index = index;
    space = instance.space();
    scoring = new Scoring<>(instance, settings.verify());
    random = new Xoroshiro(settings.seed(), index);
    clock = new SteppedClock(coordination, settings.replay());
    target = new Target(instance, settings.budget());
    long allowance = allowance(settings, index);
    long lastCount =
        settings.replay().isPresent() ? settings.replay().get().evaluations() : allowance;
    Team team =
        new Team(
            settings.threads(), index, shared, action -> coordination.inTurn(index, count, action));
    root = Scope.root(space.create(), allowance, lastCount, team);
    root.done = allowance == 0;
    scope = root;
  }

  private static long allowance(RunSettings settings, int index) {
    OptionalLong total = settings.budget().evaluations();
    if (total.isEmpty()) {
      return Long.MAX_VALUE;
    }
    int threads = settings.threads();
    return total.getAsLong() / threads + (index < total.getAsLong() % threads ? 1 : 0);
  }

  /** Evaluates a point, which the algorithm then gets as its first, as a local search does. */
  void beginAt(X given) {
    X point = space.create();
    space.copy(given, point);
    evaluate(point);
    root.startIsGiven = true;
  }

  @Override
  public boolean shouldTerminate() {
    // The first thread always gets to a first point, so that every run has a result.
    if (coordination.stopped && !scope.done && (count > 0 || index > 0)) {
      checkLimits();
    }
    return scope.done;
  }

  @Override
  public double evaluate(X point) {
    double value = scoring.evaluate(point);
    if (admitsEvaluation()) {
      count(value, point);
    }
    return value;
  }

  @Override
  public void count(IScoredPoint<X> scored) {
    if (admitsEvaluation()) {
      scoring.verify(scored);
      if (scored.value() >= scope.bestValue) {
        countNoGain();
      } else {
        count(scored.value(), scored.point());
      }
    }
  }

  /** False, and noted, if the algorithm evaluates although its search is over. */
  boolean admitsEvaluation() {
    if (scope.done) {
      lateEvaluations++;
      return false;
    }
    return true;
  }

  void count(double value, X point) {
    if (value >= scope.bestValue && count > 0) {
      countNoGain();
    } else {
      countGain(value, point);
    }
  }

  void countNoGain() {
    if (++count >= checkAt) {
      checkLimits();
    }
  }

  private void countGain(double value, X point) {
    scoring.requireSound(value, point);
    count++;
    keep(value, point);
    if (value < shownValue || improvements.isEmpty()) {
      improvements.add(new Improvement(value, count, coordination.elapsedNanos()));
      shownValue = value;
      if (target.isReached(value)) {
        reachedGoal = true;
        coordination.reachGoal(count);
      }
    }
    checkLimits();
  }

  private void keep(double value, X point) {
    space.copy(point, scope.best);
    scope.bestValue = value;
    scope.done |= --scope.improvementsLeft == 0;
  }

  private void checkLimits() {
    coordination.publish(index, count);
    shownCount = count;
    if (sampleIsWanted) {
      takeSample();
    }
    boolean over = reachedGoal || coordination.stopped || count >= coordination.lastCount();
    scope.checkLimits(count, scope == root ? 0 : clock.fraction(count), over);
    checkAt = Math.min(count + CHECK_INTERVAL, scope.lastCount);
  }

  private void takeSample() {
    Scope<X> best = scope;
    for (Scope<X> outer = scope.outer; outer != null; outer = outer.outer) {
      best = outer.bestValue < best.bestValue ? outer : best;
    }
    if (best.bestValue < Double.POSITIVE_INFINITY) {
      X copy = space.create();
      space.copy(best.best, copy);
      sampleIsWanted = false;
      sample = new Sample<>(copy, best.bestValue);
    }
  }

  @Override
  public double start(INullarySearchOperator<X> nullary, X destination) {
    if (scope.startIsGiven) {
      scope.startIsGiven = false;
      space.copy(scope.best, destination);
      return scope.bestValue;
    }
    nullary.apply(destination, random);
    return evaluate(destination);
  }

  @Override
  public IRefinement refine(IMetaheuristic<X> algorithm, X point, double value, Effort effort) {
    return solveIn(scope.enter(point, value, effort, count, clock.fraction(count)), algorithm);
  }

  @Override
  public IRefinement refineTogether(
      IMetaheuristic<X> algorithm, X point, double value, Effort effort) {
    Scope<X> inner = scope.enter(point, value, effort, count, clock.fraction(count));
    inner.joinTeamOf(scope);
    return solveIn(inner, algorithm);
  }

  private IRefinement solveIn(Scope<X> inner, IMetaheuristic<X> algorithm) {
    Scope<X> outer = scope;
    scope = inner;
    checkAt = Math.min(checkAt, inner.lastCount);
    algorithm.solve(this);
    scope = outer;
    if (inner.bestValue < outer.bestValue) {
      keep(inner.bestValue, inner.best);
    }
    return inner;
  }

  @Override
  public IWalk<X> walk(IUnarySearchOperator<X> unary) {
    IWalk<X> walk = walks.get(unary);
    if (walk == null) {
      walk =
          unary instanceof IMoveOperator<X> mover
              ? new MoveWalk<>(this, mover, scoring)
              : new CopyWalk<>(this, unary);
      walks.put(unary, walk);
    }
    return walk;
  }

  @Override
  public ISpace<X> space() {
    return space;
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public long evaluations() {
    return count - scope.firstCount;
  }

  @Override
  public double budgetUsed() {
    return scope.used(count, clock.fraction(count));
  }

  @Override
  public double bestValue() {
    return scope.bestValue;
  }

  @Override
  public ITeam team() {
    return scope.team();
  }
}
