package org.quench.testkit.internal;

import static org.quench.testkit.internal.Rules.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.quench.api.IBlackBoxProcess;
import org.quench.api.IMetaheuristic;
import org.quench.api.INullarySearchOperator;
import org.quench.api.ISpace;
import org.quench.api.component.Declaration;
import org.quench.api.component.IComponent;
import org.quench.api.component.Role;
import org.quench.launcher.IProvider;
import org.quench.launcher.Launcher;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.process.Budget;
import org.quench.process.IRunMonitor;
import org.quench.process.Outcome;
import org.quench.process.RunFailedException;
import org.quench.process.RunSettings;
import org.quench.process.Runs;

/** One component on one instance, and the tools that the rules share. */
public record Trial<X>(Launcher launcher, Task<X> task, IProvider provider, Setup setup) {
  static final long SEED = 20_200_101;
  static final String REPEATS =
      "It must do the same for the same seed: use no other source of randomness, and no static state.";

  public AssertionError failure(String rule, Throwable cause) {
    return new AssertionError(
        setup + " breaks its contract on " + task.instance().name() + ". " + rule, cause);
  }

  ISpace<X> space() {
    return task.instance().space();
  }

  /** What {@code use} makes of a new instance of the component. */
  <T extends IComponent, R> R with(Function<T, R> use) {
    return with(setup, use);
  }

  /** Lends out a new instance of the component. */
  <T extends IComponent> void use(Consumer<T> use) {
    with(
        (T component) -> {
          use.accept(component);
          return true;
        });
  }

  // The caller has checked the component's kind, and the launcher its space.
  @SuppressWarnings("unchecked")
  <T extends IComponent, R> R with(Setup other, Function<T, R> use) {
    List<R> result = new ArrayList<>();
    launcher.lend(task, other, IComponent.class, component -> result.add(use.apply((T) component)));
    return result.get(0);
  }

  /** Lends out the problem's nullary operator. */
  <R> R withNullary(Function<INullarySearchOperator<X>, R> use) {
    Optional<String> nullary = task.instance().defaultFor(Role.NULLARY);
    require(nullary.isPresent(), "The problem must name a default nullary operator.");
    return with(Setup.parse(nullary.get()), use);
  }

  /** The space's own point and random ones, the same on every call. */
  List<X> points(int count) {
    RandomGenerator random = Runs.random(SEED + 1);
    return withNullary(
        nullary -> {
          List<X> points = Stream.generate(space()::create).limit(count).toList();
          points.subList(1, count).forEach(point -> nullary.apply(point, random));
          return points;
        });
  }

  X copyOf(X point) {
    X copy = space().create();
    space().copy(point, copy);
    return copy;
  }

  /** The text of a point that the component has made, which must be in the space. */
  String textOf(X point) {
    Optional<String> fault = space().fault(point);
    require(
        fault.isEmpty(),
        "It must stay in its space, but of a point that it made, " + fault.orElse("") + ".");
    return space().format(point);
  }

  /** Runs an action that gets {@code inputs} to read. */
  void leavingAlone(List<X> inputs, Runnable action) {
    List<String> before = inputs.stream().map(space()::format).toList();
    action.run();
    require(
        before.equals(inputs.stream().map(space()::format).toList()),
        "It must leave its input alone.");
  }

  /** A seeded generator that ends an endless search for something that does not exist. */
  RandomGenerator random() {
    RandomGenerator source = Runs.random(SEED);
    long limit = 20_000_000 + 10_000L * space().dimension();
    return new RandomGenerator() {
      private long draws;

      @Override
      public long nextLong() {
        require(
            ++draws < limit,
            "It must return, also on a space of one point, but it draws random numbers without end.");
        return source.nextLong();
      }
    };
  }

  /** Runs a part of a check as an algorithm, for rules that need a process. */
  Outcome<X> inProcess(long evaluations, Consumer<IBlackBoxProcess<X>> body) {
    IMetaheuristic<X> probe =
        new IMetaheuristic<>() {
          @Override
          public Declaration declaration() {
            return Declaration.of("contract", "Checks a component.");
          }

          @Override
          public void solve(IBlackBoxProcess<X> process) {
            body.accept(process);
          }
        };
    try {
      return Runs.execute(task.instance(), List.of(probe), settings(evaluations), IRunMonitor.NONE);
    } catch (RunFailedException failure) {
      if (failure.getCause() instanceof AssertionError brokenRule) {
        throw brokenRule;
      }
      throw failure;
    }
  }

  static RunSettings settings(long evaluations) {
    return RunSettings.of(Budget.ofEvaluations(evaluations), SEED).withVerify(true);
  }
}
