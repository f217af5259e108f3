package org.quench.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;
import org.quench.api.component.InputException;
import org.quench.frontend.Explanations;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.io.Suggestions;
import org.quench.launcher.Launcher;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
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

  @Option(
      names = "--dropins",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "The folder of your own components, as jars or Java files. Default: dropins.")
  @Nullable Path dropIns;

  private final Workbench workbench;
  private final Terminal terminal;

  private Quench(Workbench workbench, Terminal terminal) {
    this.workbench = workbench;
    this.terminal = terminal;
  }

  /** With every command. */
  static CommandLine commandLine(Workbench workbench, Terminal terminal) {
    return commandLine(workbench, terminal, "");
  }

  /** With the wanted command alone if there is such a one, since each takes time to build. */
  private static CommandLine commandLine(Workbench workbench, Terminal terminal, String wanted) {
    Launcher launcher = workbench.launcher();
    Quench top = new Quench(workbench, terminal);
    CommandLine commandLine = new CommandLine(top);
    Map<String, Supplier<Object>> commands = top.commands();
    commands.forEach(
        (name, maker) -> {
          if (name.equals(wanted) || !commands.containsKey(wanted)) {
            CommandLine command = new CommandLine(maker.get());
            for (CommandSpec mixin : command.getCommandSpec().mixins().values()) {
              if (mixin.userObject() instanceof InstanceOptions instance) {
                instance.extend(command, launcher);
              }
            }
            commandLine.addSubcommand(command);
          }
        });
    commandLine
        .getCommandSpec()
        .versionProvider(() -> new String[] {"Quench " + installedVersion()});
    return commandLine
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setUsageHelpWidth(Terminal.WIDTH)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Duration.class, Converters.of(Quantities::duration))
        .setParameterExceptionHandler((wrong, given) -> refuse(wrong, terminal))
        .setExecutionStrategy(top::loadAndRun)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> explain(failure, launcher, terminal));
  }

  private Map<String, Supplier<Object>> commands() {
    Launcher launcher = workbench.launcher();
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("solve", () -> new SolveCommand(launcher, terminal));
    commands.put("check", () -> new CheckCommand(launcher, terminal));
    commands.put("read", () -> new ReadCommand(launcher, terminal));
    commands.put("run", () -> new RunCommand(workbench, terminal));
    commands.put("report", () -> new ReportCommand(launcher, terminal));
    commands.put("replay", () -> new ReplayCommand(launcher, terminal));
    commands.put("tune", () -> new TuneCommand(launcher, terminal));
    commands.put("list", () -> new ListCommand(launcher, terminal));
    commands.put("describe", () -> new DescribeCommand(launcher, terminal));
    commands.put("new", () -> new NewCommand(workbench, this::folder, terminal));
    commands.put("shell", () -> new ShellCommand(workbench, this::folder, terminal));
    commands.put("serve", () -> new ServeCommand(launcher, terminal));
    commands.put("package", () -> new PackageCommand(terminal));
    commands.put("ide", () -> new IdeCommand(() -> Optional.ofNullable(dropIns), terminal));
    commands.put("completion", () -> new CompletionCommand(workbench, terminal));
    return commands;
  }

  static int execute(Workbench workbench, Terminal terminal, String... arguments) {
    CommandLine commandLine =
        commandLine(workbench, terminal, arguments.length == 0 ? "" : arguments[0]);
    try {
      if (arguments.length == 0) {
        commandLine.usage(terminal.err());
        return Exit.WRONG_INPUT;
      }
      return commandLine.execute(StandardInput.spelledOut(arguments));
    } catch (OutOfMemoryError exhausted) {
      terminal.error("Out of memory. Allow more, for example with JAVA_OPTS=-Xmx8g.");
      return Exit.FAILURE;
    } catch (LinkageError | AssertionError | StackOverflowError thrown) {
      return explain(thrown, workbench.launcher(), terminal);
    } finally {
      terminal.flush();
    }
  }

  private Path folder() {
    Path named = dropIns;
    return named == null ? workbench.folder() : named;
  }

  private int loadAndRun(ParseResult parsed) {
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    } else if (!parsed.hasSubcommand()) {
      throw new ParameterException(parsed.commandSpec().commandLine(), "Name a command");
    }
    CommandLine command = parsed.subcommand().commandSpec().commandLine();
    if (dropIns != null && !Files.isDirectory(folder())) {
      if (Files.exists(folder())) {
        throw new ParameterException(
            command, "--dropins takes a folder, and " + folder() + " is a file");
      } else if (!(command.getCommand() instanceof NewCommand)) {
        terminal.warn("There is no folder " + folder() + ", so no drop-in is loaded.");
      }
    }
    try {
      StandardInput.requireAvailable(parsed.subcommand(), workbench.inShell());
    } catch (InputException refused) {
      return explain(refused, workbench.launcher(), terminal);
    }
    workbench.load(folder(), terminal);
    return new CommandLine.RunLast().execute(parsed);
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

  private static int explain(Throwable failure, Launcher launcher, Terminal terminal) {
    Optional<String> words = Explanations.ofFailure(failure, launcher);
    if (words.isPresent()) {
      terminal.error(words.get());
    } else {
      terminal.error("An internal error occurred. Please report it with these lines:");
      failure.printStackTrace(terminal.err());
    }
    return failure instanceof InputException ? Exit.WRONG_INPUT : Exit.FAILURE;
  }

  /** From this class's own jar, in a way that works with and without a framework. */
  private static String installedVersion() throws IOException {
    URL manifest = new URL(Quench.class.getResource("Quench.class"), "/META-INF/MANIFEST.MF");
    try (InputStream stream = manifest.openStream()) {
      return new Manifest(stream).getMainAttributes().getValue("Bundle-Version");
    }
  }
}
