package org.quench.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.quench.api.component.InputException;
import org.quench.experiment.internal.Claims;
import org.quench.io.Failures;
import org.quench.io.WholeFiles;
import org.quench.log.FailedRun;
import org.quench.process.IRunMonitor;

/** Hands the missing runs of a plan to a runner, each under its claim. */
final class Dispatcher implements IRunMonitor {
  private final ExperimentPlan plan;
  private final Claims claims;
  private final Survey survey;
  private final Crew crew;
  private final IExperimentMonitor monitor;
  private final IRunner runner;
  private final BitSet missing = new BitSet();
  private final Queue<Run> claimedElsewhere = new ConcurrentLinkedQueue<>();
  private final AtomicInteger ran = new AtomicInteger();
  private final AtomicInteger found = new AtomicInteger();
  private final AtomicInteger failed = new AtomicInteger();
  private final AtomicReference<Optional<String>> stopped = new AtomicReference<>(Optional.empty());
  private int cursor;

  Dispatcher(
      ExperimentPlan plan,
      Claims claims,
      Survey survey,
      IRunner runner,
      IExperimentMonitor monitor) {
    this.plan = plan;
    this.claims = claims;
    this.survey = survey;
    this.runner = runner;
    this.monitor = monitor;
    crew = new Crew(runner::inFlight);
  }

  Tally complete(Shard shard) throws IOException {
    IntStream.range(0, plan.size())
        .filter(position -> shard.holds(plan, position))
        .forEach(missing::set);
    int total = missing.cardinality();
    missing.andNot(survey.done(missing));
    int before = total - missing.cardinality();
    found.set(before);
    monitor.starting(total - before);
    if (before < total && !isCancelled()) {
      stoppingOnTrouble(runner::start);
    }
    Forecast forecast =
        new Forecast(total - before, runner::atOnce, plan.experiment().limits().time());
    long start = System.nanoTime();
    crew.work(
        () -> stoppingOnTrouble(this::work),
        () -> {
          int done = ran.get() + found.get() + failed.get();
          monitor.progress(
              done,
              total,
              forecast.left(done - before, Duration.ofNanos(System.nanoTime() - start)));
        });
    return new Tally(total, ran.get(), found.get(), failed.get(), stopped.get());
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCancelled() || crew.isAbandoned();
  }

  /** The runs in flight finish, and no other starts. */
  private void stoppingOnTrouble(Runnable action) {
    try {
      action.run();
    } catch (StoppedException | InputException | UncheckedIOException trouble) {
      stopped.updateAndGet(
          earlier ->
              earlier.isPresent() ? earlier : Optional.of(String.valueOf(trouble.getMessage())));
    }
  }

  private void work() {
    while (!isCancelled() && stopped.get().isEmpty()) {
      int position = nextPosition();
      Run run = position >= 0 ? plan.run(position) : claimedElsewhere.poll();
      if (run == null) {
        return;
      }
      if (!attempt(run)) {
        claimedElsewhere.add(run);
        if (position < 0) {
          LockSupport.parkNanos(
              TimeUnit.MILLISECONDS.toNanos(Claims.RETRY_MILLIS)
                  / Math.max(1, claimedElsewhere.size()));
        }
      }
    }
  }

  private synchronized int nextPosition() {
    int position = missing.nextSetBit(cursor);
    cursor = position < 0 ? missing.length() : position + 1;
    return position;
  }

  /** False if another process has the run. */
  private boolean attempt(Run run) {
    Path log = run.log();
    Path file = plan.experiment().output().resolve(log);
    try {
      Optional<Claims.Claim> claim = claims.tryClaim(log.toString());
      if (claim.isEmpty()) {
        return false;
      }
      try (Claims.Claim held = claim.get()) {
        if (survey.hasLog(run)) {
          found.incrementAndGet();
        } else {
          execute(run, file);
        }
      }
      return true;
    } catch (IOException failure) {
      throw new UncheckedIOException(
          "Cannot write " + file + ": " + Failures.reason(failure) + ".", failure);
    }
  }

  private void execute(Run run, Path file) throws IOException {

    Path folder = file.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path failureFile =
        file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("txt$", "failed"));
    try {
      Optional<String> log = runner.run(run, run.cell().source(folder.toAbsolutePath()), this);
      if (log.isPresent()) {
        WholeFiles.write(file, writer -> writer.write(log.get()));
        Files.deleteIfExists(failureFile);
        ran.incrementAndGet();
      }
    } catch (RunFailure failure) {
      if (!isCancelled()) {
        recordFailure(run, failure, failureFile);
      }
    }
  }

  private void recordFailure(Run run, RunFailure failure, Path file) throws IOException {
    failed.incrementAndGet();
    monitor.failed(run, failure.reason());
    String title =
        new FailedRun(run.cell().label(), run.cell().instance().name(), run.seed())
            .title(run.index() + 1);
    WholeFiles.write(
        file, writer -> writer.write(title + "\n" + failure.reason() + "\n\n" + failure.details()));
  }
}
