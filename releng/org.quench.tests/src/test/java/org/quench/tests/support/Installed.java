package org.quench.tests.support;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quench.api.component.IComponent;
import org.quench.launcher.ICatalog;
import org.quench.launcher.Launcher;
import org.quench.launcher.Result;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.process.Budget;
import org.quench.process.RunSettings;

/** Every component of the built distribution, in this JVM and without a framework. */
public final class Installed {
  public static final Path HOME = Path.of(System.getProperty("quench.home"));
  public static final Launcher LAUNCHER = new Launcher(ICatalog.onClassPath(loader()));

  private Installed() {}

  /** Runs a setup on one thread. */
  public static Result<?> run(Task<?> task, String setup, long evaluations, long seed) {
    return LAUNCHER
        .plan(task, Setup.parse(setup))
        .run(RunSettings.of(Budget.ofEvaluations(evaluations), seed));
  }

  /** The installed components and some that a test brings along. */
  @SafeVarargs
  public static Launcher with(Supplier<? extends IComponent>... extra) {
    List<Supplier<? extends IComponent>> all = new ArrayList<>(List.of(extra));
    LAUNCHER.catalog().providers().forEach(provider -> all.add(provider::create));
    return new Launcher(ICatalog.of(all));
  }

  public static List<Path> jars() {
    File[] jars = HOME.resolve("plugins").toFile().listFiles();
    return jars == null ? List.of() : Stream.of(jars).map(File::toPath).sorted().toList();
  }

  private static ClassLoader loader() {
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars()) {
      try {
        urls.add(jar.toUri().toURL());
      } catch (IOException impossible) {
        throw new UncheckedIOException(impossible);
      }
    }
    return new URLClassLoader(urls.toArray(URL[]::new), Installed.class.getClassLoader());
  }
}
