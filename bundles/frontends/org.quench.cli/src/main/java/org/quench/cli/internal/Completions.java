package org.quench.cli.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.quench.api.IMetaheuristic;
import org.quench.api.component.IComponent;
import org.quench.api.problem.IProblem;
import org.quench.frontend.SetupCompletion;
import org.quench.frontend.Suggestion;
import org.quench.io.SafeText;
import org.quench.launcher.Launcher;
import org.quench.shell.ICommands;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What could come next on a line, from the commands' options and the live components. */
final class Completions {
  private final Launcher launcher;
  private final CommandLine commands;

  Completions(Launcher launcher, CommandLine commands) {
    this.launcher = launcher;
    this.commands = commands;
  }

  /** See {@link ICommands#complete}. */
  List<String> of(List<String> words) {
    CommandLine command = commands.getSubcommands().get(words.get(0));
    if (command == null) {
      return List.of();
    }
    CommandSpec spec = command.getCommandSpec();
    String word = words.get(words.size() - 1);
    boolean isJoined = word.startsWith("--") && word.contains("=");
    OptionSpec option =
        spec.optionsMap().get(isJoined ? word.split("=")[0] : words.get(words.size() - 2));
    if (option != null && option.arity().min() > 0) {
      return values(option, isJoined ? word.substring(word.indexOf('=') + 1) : word);
    } else if (word.startsWith("-")) {
      return ended(spec.optionsMap().keySet().stream().filter(name -> name.startsWith("--")));
    }
    return spec.positionalParameters().stream()
        .filter(parameter -> words.size() > 2 || parameter.index().min() == 0)
        .flatMap(parameter -> values(parameter, word).stream())
        .distinct()
        .toList();
  }

  private List<String> values(ArgSpec argument, String typed) {
    return Stream.concat(
            words(argument, typed).stream(),
            takesFiles(argument) ? files(typed).stream() : Stream.<String>empty())
        .toList();
  }

  static boolean takesFiles(ArgSpec argument) {
    return argument.type() == Path.class
        || List.of("FILE", "INSTANCE").contains(argument.paramLabel())
        || argument.isPositional() && argument.paramLabel().equals("NAME");
  }

  /** What an argument takes beside files. */
  List<String> words(ArgSpec argument, String typed) {
    Iterable<String> declared = argument.completionCandidates();
    if (declared != null) {
      List<String> choices = new ArrayList<>();
      declared.forEach(choice -> choices.add(choice.toLowerCase(Locale.ROOT)));
      return ended(choices.stream());
    }
    return switch (argument.paramLabel()) {
      case "SETUP" -> inSetup(typed, IMetaheuristic.class);
      case "KIND" -> inSetup(typed, IProblem.class);
      case "NAME" ->
          argument.isPositional()
              ? ended(Stream.concat(inSetup("", IComponent.class).stream(), builtInInstances()))
              : List.of();
      case "INSTANCE" -> ended(builtInInstances());
      default -> List.of();
    };
  }

  private Stream<String> builtInInstances() {
    return launcher.builtInInstances().values().stream().flatMap(List::stream);
  }

  private List<String> inSetup(String typed, Class<?> outermost) {
    return new SetupCompletion(launcher.catalog().providers())
        .after(typed, outermost).stream().map(Suggestion::text).toList();
  }

  private static List<String> files(String typed) {
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    File[] entries = new File(folder.isEmpty() ? "." : folder).listFiles(file -> !file.isHidden());
    return Stream.of(entries == null ? new File[0] : entries)
        .map(entry -> folder + SafeText.line(entry.getName()) + (entry.isDirectory() ? "/" : " "))
        .toList();
  }

  private static List<String> ended(Stream<String> words) {
    return words.map(word -> word + " ").toList();
  }
}
