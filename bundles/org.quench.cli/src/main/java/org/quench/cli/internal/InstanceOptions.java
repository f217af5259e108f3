package org.quench.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quench.launcher.Launcher;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The argument and options that say which instance is meant. */
final class InstanceOptions {
  @Parameters(
      index = "0",
      paramLabel = "INSTANCE",
      description = "A built-in name, a file, or FILE:NAME or FILE:NUMBER within a collection.")
  String instance = "";

  @Option(
      names = "--problem",
      paramLabel = "KIND",
      description = "Which problem the file holds, where its content does not say.")
  @Nullable String problem;

  Task<?> load(Launcher launcher) {
    String kind = problem;
    return launcher.load(
        instance, kind == null ? Optional.empty() : Optional.of(Setup.parse(kind)), Path.of(""));
  }
}
