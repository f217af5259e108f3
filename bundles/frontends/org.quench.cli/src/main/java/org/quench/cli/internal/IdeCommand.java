package org.quench.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quench.api.component.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "ide",
    description = "Open Quench's Eclipse workbench.",
    footer = "%nExample:%n  quench ide --workspace plans")
final class IdeCommand implements Callable<Integer> {
  private static final String NOT_HERE =
      "This download holds the command line alone. To get the IDE, run './quench ide' in a checkout"
          + " of Quench's source, which builds and opens it. Or add Quench to your own Eclipse:"
          + " Help > Install New Software > Add > Archive, with quench-site.zip. './mvnw package' in"
          + " a checkout builds that, and docs/eclipse.md there has the details.";

  @Option(
      names = "--workspace",
      paramLabel = "DIR",
      description = "The folder of its projects. Default: quench-workspace in your home folder.")
  Path workspace = Path.of(System.getProperty("user.home"), "quench-workspace");

  private final Supplier<Optional<Path>> dropIns;
  private final Terminal terminal;

  /** The supplier gives the folder of drop-ins, if the user named one. */
  IdeCommand(Supplier<Optional<Path>> dropIns, Terminal terminal) {
    this.dropIns = dropIns;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Optional<File> launcher = launcherIn(Path.of(System.getProperty("quench.home", "."), "ide"));
    if (launcher.isEmpty()) {
      terminal.error(NOT_HERE);
      return Exit.FAILURE;
    } else if (isOn("Linux")
        && variable("DISPLAY").isEmpty()
        && variable("WAYLAND_DISPLAY").isEmpty()) {
      terminal.error(
          "There is no display to open a window on. Run it on a desktop, or set DISPLAY.");
      return Exit.FAILURE;
    } else if (Files.exists(workspace) && !Files.isDirectory(workspace)) {
      throw new InputException("--workspace takes a folder, and " + workspace + " is a file.");
    }
    if (!Files.isDirectory(workspace)) {
      Files.createDirectories(workspace);
    }
    terminal.note("Opening the workspace " + workspace + ".");
    terminal.flush();
    Process ide = new ProcessBuilder(command(launcher.get())).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(ide::destroy));
    return ide.waitFor() == 0 ? Exit.SUCCESS : Exit.FAILURE;
  }

  /** For macOS, Tycho puts a product into an application bundle. */
  static Optional<File> launcherIn(Path product) {
    Stream<File> bundled =
        filesIn(product.toFile())
            .filter(file -> file.getName().endsWith(".app"))
            .map(application -> new File(application, "Contents/Eclipse"));
    return Stream.concat(Stream.of(product.toFile()), bundled)
        .flatMap(eclipse -> filesIn(new File(eclipse, "plugins")))
        .filter(file -> file.getName().startsWith("org.eclipse.equinox.launcher_"))
        .findFirst();
  }

  private static Stream<File> filesIn(File folder) {
    File[] files = folder.listFiles();
    return files == null ? Stream.empty() : Stream.of(files);
  }

  private List<String> command(File launcher) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    if (isOn("Mac")) {
      command.add("-XstartOnFirstThread");
    }
    dropIns.get().ifPresent(folder -> command.add("-Dquench.dropins=" + folder.toAbsolutePath()));
    if (!variable("JAVA_OPTS").isEmpty()) {
      command.addAll(List.of(variable("JAVA_OPTS").split("\\s+")));
    }
    command.addAll(
        List.of("-jar", launcher.getPath(), "-data", workspace.toAbsolutePath().toString()));
    return command;
  }

  private static boolean isOn(String system) {
    return System.getProperty("os.name").startsWith(system);
  }

  private static String variable(String name) {
    return System.getenv().getOrDefault(name, "").strip();
  }
}
