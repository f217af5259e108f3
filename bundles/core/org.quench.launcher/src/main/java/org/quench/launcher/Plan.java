package org.quench.launcher;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quench.api.IMetaheuristic;
import org.quench.launcher.internal.Assembly;
import org.quench.launcher.internal.Blueprint;
import org.quench.launcher.internal.Guard;
import org.quench.launcher.internal.SpaceProbe;
import org.quench.process.IRunMonitor;
import org.quench.process.Outcome;
import org.quench.process.RunFailedException;
import org.quench.process.RunSettings;
import org.quench.process.Runs;

/** A valid setup for one task. It is immutable, and can be run many times, also at once. */
public final class Plan<X> {
  private static final int CALLS_BEFORE_A_RUN = 200;
  private static final Duration TIME_BEFORE_A_RUN = Duration.ofMillis(50);
  private static final Duration TIME_AFTER_A_FAILURE = Duration.ofMillis(300);

  private final Task<X> task;
  private final Blueprint blueprint;
  private final boolean isAuto;
  private final int preferredThreads;

  Plan(Task<X> task, Blueprint blueprint, boolean isAuto) {
    this.task = task;
    this.blueprint = blueprint;
    this.isAuto = isAuto;
    // Building once lets the components refuse parameters that do not go together.
    try (Assembly assembly = new Assembly()) {
      int preferred = build(assembly).preferredThreads();
      preferredThreads =
          Math.min(
              RunSettings.MOST_THREADS,
              isAuto ? Runtime.getRuntime().availableProcessors() : preferred);
    }
    if (!droppedInOperators().isEmpty()) {
      Optional<String> culprit = probe().culprit(CALLS_BEFORE_A_RUN, TIME_BEFORE_A_RUN);
      if (culprit.isPresent()) {
        throw new RunFailedException(culprit.get());
      }
    }
  }

  public Task<X> task() {
    return task;
  }

  /** The setup with every default written out. */
  public Setup setup() {
    return blueprint.setup();
  }

  /** Whether the problem chose the setup. */
  public boolean isAuto() {
    return isAuto;
  }

  /** Every component used, each once, the problem first. */
  public List<IProvider> components() {
    return Stream.concat(Stream.of(task.problem()), blueprint.providers()).distinct().toList();
  }

  /** Every core for {@code auto}, otherwise what the algorithm asks for. */
  public int preferredThreads() {
    return preferredThreads;
  }

  public Result<X> run(RunSettings settings) {
    return run(settings, IRunMonitor.NONE);
  }

  /**
   * Runs the setup, and checks its best solution, which is never worse than a valid start. With a
   * budget of 0 evaluations, the result is the task's start as it was given.
   *
   * @throws RunFailedException if a component throws, or the solution does not pass the check
   * @throws org.quench.api.component.InputException if there is no search, and the start breaks
   *     rules that the result may not
   */
  public Result<X> run(RunSettings settings, IRunMonitor monitor) {
    return run(settings, monitor, Optional.empty());
  }

  /**
   * The same, and offers the best so far to a watcher about ten times a second. An offer costs next
   * to nothing until its {@code get()} makes and checks the solution, which any thread may call.
   */
  public Result<X> watch(
      RunSettings settings, IRunMonitor monitor, Consumer<Supplier<Result<X>>> watcher) {
    Results<X> results = new Results<>(this, settings);
    return run(
        settings, monitor, Optional.of(best -> watcher.accept(() -> checked(results, best))));
  }

  private Result<X> checked(Results<X> results, Outcome<X> outcome) {
    return Guard.get("Its solution cannot be checked", () -> results.of(outcome));
  }

  private Result<X> run(
      RunSettings settings, IRunMonitor monitor, Optional<Consumer<Outcome<X>>> watcher) {
    Results<X> results = new Results<>(this, settings);
    if (!settings.budget().allowsSearch()) {
      if (task.start().isEmpty()) {
        throw new IllegalArgumentException("A budget of 0 evaluations needs a task with a start.");
      }
      return Guard.get("The start cannot be checked", results::ofStart);
    }
    try (Assembly assembly = new Assembly()) {
      List<IMetaheuristic<X>> algorithms = new ArrayList<>();
      while (algorithms.size() < settings.threads()) {
        algorithms.add(build(assembly));
      }
      Outcome<X> outcome =
          Runs.execute(task.instance(), algorithms, task.start(), settings, monitor, watcher);
      return checked(results, outcome);
    } catch (RunFailedException failure) {
      throw new RunFailedException(
          setup()
              + " on "
              + task.problem().name()
              + " failed. "
              + failure.getMessage()
              + suspects(),
          failure);
    }
  }

  /** A point outside the space shows far from the operator that made it, often as an exception. */
  private String suspects() {
    Optional<String> culprit = probe().culprit(1_000_000, TIME_AFTER_A_FAILURE);
    if (culprit.isPresent()) {
      return " " + culprit.get();
    }
    List<String> names = droppedInOperators();
    return names.isEmpty()
        ? ""
        : " (Dropped-in operators of this run: " + String.join(", ", names) + ".)";
  }

  private SpaceProbe<X> probe() {
    return new SpaceProbe<>(task.instance().space(), blueprint);
  }

  private List<String> droppedInOperators() {
    return blueprint
        .providers()
        .filter(provider -> provider.dropIn().isPresent() && SpaceProbe.isOperator(provider))
        .map(IProvider::nameAndFile)
        .distinct()
        .toList();
  }

  // Each operator has declared the space that it needs, and the resolver has checked that.
  @SuppressWarnings("unchecked")
  private IMetaheuristic<X> build(Assembly assembly) {
    return (IMetaheuristic<X>) assembly.build(blueprint, Optional.of(task.instance().space()));
  }
}
