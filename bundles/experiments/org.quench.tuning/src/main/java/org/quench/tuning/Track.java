package org.quench.tuning;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.quench.experiment.Crew;
import org.quench.experiment.ExperimentPlan;
import org.quench.experiment.PinnedComponents;
import org.quench.launcher.Plan;
import org.quench.launcher.Result;
import org.quench.process.Budget;
import org.quench.process.IRunMonitor;
import org.quench.process.Outcome;
import org.quench.process.RunFailedException;
import org.quench.process.RunSettings;

/** Runs candidates on blocks, on all cores and against the clock of the whole tuning. */
final class Track {
  private record Start(Candidate candidate, Block block) {}

  private final ExperimentPlan plan;
  private final PinnedComponents components;
  private final Crew crew;
  private final Duration budget;
  private final ITuningMonitor monitor;
  private final long startNanos = System.nanoTime();
  private final AtomicInteger runs = new AtomicInteger();
  private final AtomicLong runNanos = new AtomicLong();
  private final Set<Candidate> started = ConcurrentHashMap.newKeySet();
  private final Pace pace = new Pace();
  private final Set<Candidate> tooSlow = ConcurrentHashMap.newKeySet();
  private volatile Optional<String> stopped = Optional.empty();

  Track(
      ExperimentPlan plan,
      PinnedComponents components,
      int cores,
      Duration budget,
      ITuningMonitor monitor) {
    this.plan = plan;
    this.components = components;
    crew = new Crew(plan.runsAtOnce(cores));
    this.budget = budget;
    this.monitor = monitor;
  }

  /**
   * Fills in the missing scores, block by block, until this share of the budget is used.
   *
   * @return how many of the blocks, from the first on, every candidate has
   */
  int run(List<Candidate> candidates, List<Block> blocks, double until) {
    Queue<Start> starts = new ConcurrentLinkedQueue<>();
    for (Block block : blocks) {
      candidates.stream()
          .filter(each -> !each.has(block))
          .forEach(each -> starts.add(new Start(each, block)));
    }
    crew.work(
        () -> {
          for (Start start = starts.poll();
              start != null && !isOver(until);
              start = starts.poll()) {
            run(start.candidate(), start.block(), until);
          }
        },
        () -> monitor.progress(used(), runs.get(), started.size()));
    return (int)
        blocks.stream()
            .takeWhile(block -> candidates.stream().allMatch(each -> each.has(block)))
            .count();
  }

  private void run(Candidate candidate, Block block, double until) {
    if (candidate.isOut() && !block.fresh()) {
      candidate.record(block, Score.FAILED);
      return;
    }
    int instance = block.instance(plan.instances().size());
    Budget limits = plan.experiment().budgetFor(plan.instances().get(instance));
    long before = System.nanoTime();
    boolean mayBeTooSlow = limits.time().isEmpty() && !block.fresh() && !candidate.isWritten();
    IRunMonitor deadline =
        new IRunMonitor() {
          @Override
          public boolean isCancelled() {
            return isOver(until)
                || mayBeTooSlow && pace.isTooSlow(instance, System.nanoTime() - before);
          }
        };

    try {
      Plan<?> live = components.live(candidate.plans().get(instance));
      RunSettings settings =
          RunSettings.of(limits, block.seed())
              .withThreads(plan.experiment().threadsFor(live))
              .withInfeasibleKept(true);
      Result<?> result = live.run(settings, deadline);
      if (result.outcome().ending() != Outcome.Ending.CANCELLED) {
        candidate.record(block, Score.of(result, limits));
        pace.note(instance, candidate, System.nanoTime() - before);
      } else if (isOver(until)) {
        return;
      } else {
        tooSlow.add(candidate);
        candidate.dropAsTooSlow();
        candidate.record(block, Score.FAILED);
      }
    } catch (PinnedComponents.ChangedException changed) {
      stop(changed);
      return;
    } catch (RuntimeException | LinkageError | VirtualMachineError failure) {
      if (!candidate.hasFailed()) {
        monitor.failed(
            candidate.setup(),
            failure instanceof RunFailedException
                ? String.valueOf(failure.getMessage())
                : failure.toString());
      }
      candidate.record(block, Score.FAILED);
    }
    started.add(candidate);
    runNanos.addAndGet(System.nanoTime() - before);
    runs.incrementAndGet();
  }

  void stop(PinnedComponents.ChangedException reason) {
    stopped = Optional.of(String.valueOf(reason.getMessage()));
  }

  Optional<String> stopped() {
    return stopped;
  }

  boolean isOver(double until) {
    return used() >= until || stopped.isPresent() || monitor.isCancelled() || crew.isAbandoned();
  }

  /** The share of the budget that is used. */
  double used() {
    return (double) (System.nanoTime() - startNanos) / budget.toNanos();
  }

  /** How many more runs will fit, at the pace so far. */
  double runsLeft(double until) {
    return (until - used())
        * budget.toNanos()
        * crew.size()
        * runs.get()
        / Math.max(1, runNanos.get());
  }

  int runsAtOnce() {
    return crew.size();
  }

  int runs() {
    return runs.get();
  }

  int tooSlow() {
    return tooSlow.size();
  }

  int candidates() {
    return started.size();
  }
}
