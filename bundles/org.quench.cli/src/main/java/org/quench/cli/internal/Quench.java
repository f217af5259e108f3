package org.quench.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.time.Duration;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.quench.api.component.InputException;
import org.quench.io.Failures;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.io.Suggestions;
import org.quench.launcher.Launcher;
import org.quench.process.RunFailedException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top command: finds the subcommand, and turns every failure into a message and a status. */
@Command(
    name = "quench",
    description = "A metaheuristic optimisation workbench.",
    footer = "%nExample:%n  quench solve ta01%n%n'quench COMMAND --help' explains a command.")
final class Quench {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Quench() {}

  static int execute(Launcher launcher, Terminal terminal, String... arguments) {
    CommandLine commandLine =
        new CommandLine(new Quench())
            .addSubcommand(new SolveCommand(launcher, terminal))
            .addSubcommand(new CheckCommand(launcher, terminal))
            .addSubcommand(new RunCommand(launcher, terminal))
            .addSubcommand(new ReportCommand(launcher, terminal))
            .addSubcommand(new ReplayCommand(launcher, terminal))
            .addSubcommand(new TuneCommand(launcher, terminal))
            .addSubcommand(new ListCommand(launcher, terminal))
            .addSubcommand(new DescribeCommand(launcher, terminal));
    commandLine.getCommandSpec().version("Quench " + installedVersion());
    commandLine
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setUsageHelpWidth(Terminal.WIDTH)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Duration.class, Converters.of(Quantities::duration))
        .setParameterExceptionHandler((wrong, given) -> refuse(wrong, terminal))
        .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, terminal));
    try {
      if (arguments.length == 0) {
        commandLine.usage(terminal.err());
        return Exit.WRONG_INPUT;
      }
      launcher.catalog().faults().forEach(terminal::warn);
      return commandLine.execute(arguments);
    } catch (OutOfMemoryError exhausted) {
      terminal.error("Out of memory. Allow more, for example with JAVA_OPTS=-Xmx8g.");
      return Exit.FAILURE;
    } finally {
      terminal.flush();
    }
  }

  private static int refuse(ParameterException wrong, Terminal terminal) {
    String message = wrong.getMessage().replaceFirst("[.]?$", ".");
    if (wrong instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      message = unknownArgument(unmatched.getUnmatched().get(0), wrong.getCommandLine());
    }
    terminal.error(
        message + " See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return Exit.WRONG_INPUT;
  }

  private static String unknownArgument(String argument, CommandLine command) {
    if (argument.startsWith("-")) {
      String option = argument.replaceFirst("=.*", "");
      return "There is no option "
          + SafeText.quoted(option)
          + "."
          + Suggestions.didYouMean(option, command.getCommandSpec().optionsMap().keySet());
    }
    Set<String> commands = command.getSubcommands().keySet();
    return commands.isEmpty()
        ? SafeText.quoted(argument)
            + " is one argument too many. Put quotes around a value that has spaces."
        : "There is no command "
            + SafeText.quoted(argument)
            + "."
            + Suggestions.didYouMean(argument, commands);
  }

  private static int explain(Exception failure, Terminal terminal) {
    if (failure instanceof InputException) {
      terminal.error(failure.getMessage());
      return Exit.WRONG_INPUT;
    }
    if (failure instanceof RunFailedException) {
      terminal.error(failure.getMessage());
    } else if (failure instanceof UncheckedIOException unchecked) {
      terminal.error(fileFailure(unchecked.getCause()));
    } else if (failure instanceof IOException checked) {
      terminal.error(fileFailure(checked));
    } else {
      terminal.error("An internal error occurred. Please report it with these lines:");
      failure.printStackTrace(terminal.err());
    }
    return Exit.FAILURE;
  }

  private static String fileFailure(IOException failure) {
    String place =
        failure instanceof FileSystemException system ? system.getFile() : "A file cannot be used";
    return place + ": " + Failures.reason(failure) + ".";
  }

  private static String installedVersion() {
    Bundle bundle = FrameworkUtil.getBundle(Quench.class);
    return bundle == null ? "(outside OSGi)" : bundle.getVersion().toString();
  }
}
