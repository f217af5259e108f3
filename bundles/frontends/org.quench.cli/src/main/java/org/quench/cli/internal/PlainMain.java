package org.quench.cli.internal;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quench.launcher.ICatalog;
import org.quench.launcher.Launcher;

/** The command line with its bundles on the class path, for commands that need no framework. */
public final class PlainMain {
  private PlainMain() {}

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    Workbench workbench;
    try {
      workbench = workbench();
    } catch (RuntimeException | LinkageError damaged) {
      runInFramework(arguments);
      return;
    }
    System.exit(Quench.execute(workbench, Terminal.ofProcess(), arguments));
  }

  static Workbench workbench() {
    // No option has these types, whose converters picocli would set up by reflection.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    return Workbench.of(
        new Launcher(ICatalog.onClassPath(ClassLoader.getSystemClassLoader())), Optional.empty());
  }

  /** A framework names the bundle that cannot be used, and goes on without it. */
  private static void runInFramework(String[] arguments)
      throws IOException, ReflectiveOperationException {
    List<URL> jars = new ArrayList<>();
    Path plugins = Path.of(System.getProperty("quench.home", "."), "plugins");
    try (DirectoryStream<Path> found =
        Files.newDirectoryStream(plugins, "{org.eclipse.osgi,org.quench.boot}_*.jar")) {
      for (Path jar : found) {
        jars.add(jar.toUri().toURL());
      }
    }
    try (URLClassLoader loader =
        new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Thread.currentThread().setContextClassLoader(loader);
      loader
          .loadClass("org.quench.boot.internal.Main")
          .getMethod("main", String[].class)
          .invoke(null, (Object) arguments);
    }
  }
}
