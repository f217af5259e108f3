package org.quench.testkit;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.quench.api.component.IComponent;
import org.quench.launcher.ICatalog;
import org.quench.launcher.IProvider;
import org.quench.launcher.Kind;
import org.quench.launcher.Launcher;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.process.RunFailedException;
import org.quench.testkit.internal.Rules;
import org.quench.testkit.internal.Samples;
import org.quench.testkit.internal.Trial;

/**
 * What every component of a kind must do, as a test for any test framework:
 *
 * <pre>{@code Contract.of(MyOperator::new).check();}</pre>
 *
 * <p>The kind follows from the component's interfaces. A broken rule is an {@link AssertionError}
 * that names the component, the instance and the rule. The checks are seeded, and so repeat.
 *
 * <p>The class path must hold the bundles that a run would need, such as those of the default
 * operators. No OSGi framework is started.
 */
public final class Contract {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Launcher launcher;
  private final Setup setup;

  private Contract(ICatalog catalog, Setup setup) {
    launcher = new Launcher(catalog);
    this.setup = setup;
  }

  /** The contract of a component with its defaults, among the others on its class path. */
  public static Contract of(Supplier<? extends IComponent> constructor) {
    IComponent component = constructor.get();
    ClassLoader loader = Objects.requireNonNull(component.getClass().getClassLoader());
    List<Supplier<? extends IComponent>> all = new ArrayList<>();
    all.add(constructor);
    ICatalog.onClassPath(loader).providers().forEach(provider -> all.add(provider::create));
    return new Contract(ICatalog.of(all), Setup.of(component.declaration().name()));
  }

  /**
   * The contract of a setup, such as {@code "tournament(size=3)"}, made of a catalog's components.
   */
  public static Contract of(ICatalog catalog, String setup) {
    return new Contract(catalog, Setup.parse(setup));
  }

  /** The same contract with a parameter set. */
  public Contract with(String parameter, String value) {
    return new Contract(launcher.catalog(), setup.with(parameter, Setup.parse(value)));
  }

  /**
   * Checks the component on the kit's own small permutations, choices and shops, some of a single
   * point, and on each problem's first built-in instance, wherever its space fits. A problem is
   * checked on its own first built-in instance.
   *
   * @throws AssertionError also if there is no such instance: use {@link #checkOn(String)} then
   */
  public void check() {
    List<Task<?>> tasks = Samples.fitting(launcher, provider(), setup);
    if (tasks.isEmpty()) {
      throw new AssertionError(
          setup + " fits no built-in instance. Name a file for it with checkOn(...).");
    }
    tasks.forEach(this::checkOn);
  }

  /** Checks the component on a built-in instance or a file, which should be small. */
  public void checkOn(String instance) {
    Optional<Setup> problem =
        provider().kind() == Kind.PROBLEM ? Optional.of(setup) : Optional.empty();
    checkOn(launcher.load(instance, problem, Path.of("")));
  }

  /** Checks the component on an instance that is already loaded. */
  public void checkOn(Task<?> task) {
    Trial<?> trial = new Trial<>(launcher, task, provider(), setup);
    FutureTask<Boolean> checks = new FutureTask<>(() -> Rules.check(trial), true);
    // A component that never returns cannot be stopped, but must not keep the JVM alive.
    Thread thread = new Thread(checks, "quench-contract");
    thread.setDaemon(true);
    thread.start();
    try {
      checks.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException failed) {
      Throwable cause = Objects.requireNonNull(failed.getCause());
      throw trial.failure(
          cause instanceof AssertionError || cause instanceof RunFailedException
              ? "" + cause.getMessage()
              : "It fails with " + cause,
          cause);
    } catch (TimeoutException late) {
      throw trial.failure(
          "It must return, but has not after " + PATIENCE.toMinutes() + " minutes.", late);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw trial.failure("The check was interrupted.", interrupted);
    } finally {
      checks.cancel(true);
    }
  }

  private IProvider provider() {
    Optional<IProvider> provider = launcher.catalog().find(setup.name());
    if (provider.isEmpty()) {
      throw new AssertionError("There is no component " + setup.name() + " in the catalog.");
    }
    return provider.get();
  }
}
