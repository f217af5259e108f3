package org.quench.process.internal;

import org.jspecify.annotations.Nullable;
import org.quench.api.Effort;
import org.quench.api.IRefinement;

/**
 * One search on a thread: the whole run, or an algorithm inside another. Counts are those of the
 * thread. An inner scope is reused, so that a local search allocates nothing.
 */
final class Scope<X> implements IRefinement {
  final @Nullable Scope<X> outer;
  X best;
  double bestValue = Double.POSITIVE_INFINITY;
  long firstCount;
  long lastCount = Long.MAX_VALUE;
  long improvementsLeft = Long.MAX_VALUE;
  boolean startIsGiven;
  boolean done;

  private @Nullable Scope<X> inner;
  private @Nullable Team team;

  /** How many inner scopes have joined its team. */
  private int stages;

  /** The evaluations that this scope plans for. An outer limit may end it sooner. */
  private long allowance = Long.MAX_VALUE;

  private double outerUsedAtStart;
  private double share = 1;

  private Scope(@Nullable Scope<X> outer, X best) {
    this.outer = outer;
    this.best = best;
  }

  static <X> Scope<X> root(X buffer, long allowance, long lastCount, Team team) {
    Scope<X> scope = new Scope<>(null, buffer);
    scope.allowance = allowance;
    scope.lastCount = lastCount;
    scope.team = team;
    return scope;
  }

  /** Opens the scope of an inner algorithm, which keeps its best in {@code point}. */
  Scope<X> enter(X point, double value, Effort effort, long count, double timeUsed) {
    Scope<X> next = inner;
    if (next == null) {
      next = new Scope<>(this, point);
      inner = next;
    }
    next.best = point;
    next.bestValue = value;
    next.firstCount = count;
    next.allowance =
        allowance == Long.MAX_VALUE || effort.share() == 1
            ? effort.evaluations()
            : Math.min(effort.evaluations(), (long) Math.ceil(effort.share() * allowance));
    next.lastCount = count + Math.min(next.allowance, lastCount - count);
    next.improvementsLeft = effort.improvements();
    next.outerUsedAtStart = used(count, timeUsed);
    next.share = Math.min(effort.share(), 1 - next.outerUsedAtStart);
    next.startIsGiven = true;
    next.done = done;
    next.team = null;
    next.stages = 0;
    return next;
  }

  void joinTeamOf(Scope<X> around) {
    team = around.team().stage(around.stages++);
  }

  /** The fraction of this scope's budget that is used. */
  double used(long count, double timeUsed) {
    Scope<X> around = outer;
    double inherited =
        around == null
            ? timeUsed
            : share <= 0 ? 1 : (around.used(count, timeUsed) - outerUsedAtStart) / share;
    double counted = allowance == Long.MAX_VALUE ? 0 : (double) (count - firstCount) / allowance;
    double most = inherited > counted ? inherited : counted;
    return most < 1 ? most : 1;
  }

  /** Marks this scope and those around it as done where their budget is spent. */
  void checkLimits(long count, double timeUsed, boolean runIsOver) {
    Scope<X> around = outer;
    if (around == null) {
      done |= runIsOver;
    } else {
      around.checkLimits(count, timeUsed, runIsOver);
      done |= around.done || used(count, timeUsed) >= 1;
    }
    done |= count >= lastCount;
  }

  Team team() {
    Team current = team;
    if (current == null) {
      current = Team.alone();
      team = current;
    }
    return current;
  }

  @Override
  public double value() {
    return bestValue;
  }

  @Override
  public boolean converged() {
    return !done;
  }
}
