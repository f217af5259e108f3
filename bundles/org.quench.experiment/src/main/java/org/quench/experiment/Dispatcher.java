package org.quench.experiment;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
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
import org.quench.experiment.internal.Crew;
import org.quench.experiment.internal.PinnedComponents;
import org.quench.io.Failures;
import org.quench.io.SafeText;
import org.quench.io.WholeFiles;
import org.quench.launcher.Result;
import org.quench.process.IRunMonitor;
import org.quench.process.Outcome;
import org.quench.process.RunFailedException;

/** Hands the missing runs of a plan to a crew, each under its claim. */
final class Dispatcher implements IRunMonitor {
  private final ExperimentPlan plan;
  private final Claims claims;
  private final Survey survey;
  private final Crew crew;
  private final IExperimentMonitor monitor;
  private final PinnedComponents components;
  private final BitSet missing = new BitSet();
  private final Queue<Run> claimedElsewhere = new ConcurrentLinkedQueue<>();
  private final AtomicInteger ran = new AtomicInteger();
  private final AtomicInteger found = new AtomicInteger();
  private final AtomicInteger failed = new AtomicInteger();
  private final AtomicReference<Optional<String>> stopped = new AtomicReference<>(Optional.empty());
  private int cursor;

  Dispatcher(
      ExperimentPlan plan, Claims claims, Survey survey, Crew crew, IExperimentMonitor monitor) {
    this.plan = plan;
    this.claims = claims;
    this.survey = survey;
    this.crew = crew;
    this.monitor = monitor;
    components = new PinnedComponents(plan.launcher());
  }

  Tally complete(Shard shard) throws IOException {
    IntStream.range(0, plan.size())
        .filter(position -> shard.holds(plan, position))
        .forEach(missing::set);
    int total = missing.cardinality();
    missing.andNot(survey.done());
    int before = total - missing.cardinality();
    found.set(before);
    stoppingOnTrouble(() -> plan.cells().forEach(cell -> components.pin(cell.plan())));
    monitor.starting(total - before);
    Forecast forecast =
        new Forecast(total - before, crew.size(), plan.experiment().limits().time());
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
    } catch (PinnedComponents.ChangedException | InputException | UncheckedIOException trouble) {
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
      Result<?> result = components.live(run.cell().plan()).run(run.settings(), this);
      if (result.outcome().ending() != Outcome.Ending.CANCELLED) {
        run.cell().writer().write(result, file);
        Files.deleteIfExists(failureFile);
        ran.incrementAndGet();
      }
    } catch (PinnedComponents.ChangedException changed) {
      throw changed;
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError failure) {
      // A component that was swapped just as the run began is not the run's fault.
      components.requireUnchanged();
      if (!isCancelled()) {
        recordFailure(run, failure, failureFile);
      }
    }
  }

  private void recordFailure(Run run, Throwable failure, Path file) throws IOException {
    String reason =
        failure instanceof OutOfMemoryError
            ? "Out of memory. Allow more, for example with JAVA_OPTS=-Xmx8g, or fill fewer cores."
            : failure instanceof RunFailedException
                ? String.valueOf(failure.getMessage())
                : failure.toString();
    failed.incrementAndGet();
    monitor.failed(run, reason);
    WholeFiles.write(
        file,
        writer -> {
          StringWriter trace = new StringWriter();
          failure.printStackTrace(new PrintWriter(trace));
          writer.write(
              SafeText.line(run + ", seed " + run.seed()) + "\n" + reason + "\n\n" + trace);
        });
  }
}
