package org.quench.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quench.api.component.InputException;
import org.quench.dropins.DropIn;
import org.quench.dropins.MavenProject;
import org.quench.dropins.Starter;
import org.quench.dropins.Template;
import org.quench.frontend.Explanations;
import org.quench.io.Sources;
import org.quench.launcher.ICatalog;
import org.quench.launcher.IProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "new",
    description = "Write a working component to start from, as a drop-in or as a Maven project.",
    footer =
        "%nExamples:%n  quench new operator wobble%n  quench new problem seating --project seating")
final class NewCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "WHAT",
      description = "operator, algorithm, problem or function.")
  Template template = Template.OPERATOR;

  @Parameters(index = "1", paramLabel = "NEW_NAME", description = "What setups will call it.")
  String name = "";

  @Option(
      names = "--project",
      paramLabel = "DIR",
      description =
          "Write a Maven project with a test there, instead of a drop-in. If you have a drop-in of this name, the project takes its code.")
  @Nullable Path project;

  private final Workbench workbench;
  private final Supplier<Path> folder;
  private final Terminal terminal;

  NewCommand(Workbench workbench, Supplier<Path> folder, Terminal terminal) {
    this.workbench = workbench;
    this.folder = folder;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Starter starter = new Starter(template, name);
    Path root = project;
    Optional<IProvider> taken = workbench.launcher().catalog().find(name);
    Optional<Path> own = taken.flatMap(IProvider::dropIn).filter(NewCommand::isSource);
    if (taken.isPresent() && (root == null || own.isEmpty())) {
      throw Explanations.nameTaken(taken.get());
    }
    String example = starter.example();
    if (root == null) {
      terminal.out().println("Wrote " + starter.writeDropIn(folder.get()) + ". Try it:");
    } else if (own.isPresent()) {
      write(MavenProject.of(name, own.get(), componentsOf(own.get())), root, own);
      example = "describe " + name;
    } else {
      refuseToLeaveBehind(starter.fileIn(folder.get()));
      write(starter.project(), root, own);
    }
    String options =
        folder.get().equals(workbench.folder()) ? "" : " --dropins \"" + folder.get() + '"';
    terminal.out().println("  quench " + example + options);
    return Exit.SUCCESS;
  }

  private List<IProvider> componentsOf(Path file) {
    ICatalog catalog = workbench.launcher().catalog();
    return Stream.concat(catalog.providers().stream(), catalog.shadowed().stream())
        .filter(provider -> provider.dropIn().equals(Optional.of(file)))
        .toList();
  }

  /** A fresh template must not pass for the user's file, which may be broken or renamed. */
  private void refuseToLeaveBehind(Path usual) {
    for (DropIn each : workbench.dropIns().map(all -> all.load(folder.get())).orElse(List.of())) {
      Path file = each.file();
      boolean isUsual = file.endsWith(usual.getFileName());
      if (isUsual && !each.components().isEmpty()) {
        throw new InputException(
            "%s holds %s, and no %s. Give that name to make a project of it, or choose another."
                .formatted(file, String.join(" and ", each.components()), name));
      } else if (!each.faults().isEmpty() && (isUsual || mentionsName(file))) {
        throw new InputException(
            file + " does not load. Mend it, so that the project can take it, or move it away.");
      }
    }
  }

  private static boolean isSource(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".java");
  }

  private boolean mentionsName(Path file) {
    return isSource(file)
        && Files.isReadable(file)
        && Sources.read(file).text().contains('"' + name + '"');
  }

  private void write(MavenProject maven, Path root, Optional<Path> own) throws IOException {
    Optional<Path> repository =
        Optional.ofNullable(System.getProperty("quench.home"))
            .map(home -> Path.of(home, "maven").toAbsolutePath())
            .filter(Files::isDirectory);
    Path jar = maven.write(root, repository);
    PrintWriter out = terminal.out();
    out.println(
        "Wrote the project " + root + own.map(file -> ", with a copy of " + file).orElse("") + ".");
    out.println(
        repository.isPresent()
            ? "Maven takes org.quench:quench from " + repository.get() + "."
            : "It needs org.quench:quench: run './mvnw install' once in a checkout of Quench's source.");
    out.println(
        own.isPresent()
            ? "Edit the copy from now on. Build it, test it, and let its jar replace the drop-in:"
            : "Build it, test it and try it:");
    out.println("  mvn -f \"" + root.resolve("pom.xml") + "\" verify");
    out.println(
        "  mkdir -p \"" + folder.get() + "\" && cp \"" + jar + "\" \"" + folder.get() + '"');
    own.ifPresent(file -> out.println("  mv -i \"" + file + "\" \"" + file + ".old\""));
  }
}
