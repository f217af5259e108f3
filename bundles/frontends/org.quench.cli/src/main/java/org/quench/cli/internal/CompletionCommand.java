package org.quench.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;

/**
 * Picocli's own generator serves zsh only through its emulation of bash, and mixes no files with
 * words.
 */
@Command(
    name = "completion",
    description = "Print a script that lets Tab complete commands, options and names.",
    footer =
        "%nExamples:%n  quench completion bash > ~/.quench.bash; echo '. ~/.quench.bash' >> ~/.bashrc"
            + "%n  quench completion zsh > ~/.quench.zsh; echo '. ~/.quench.zsh' >> ~/.zshrc")
final class CompletionCommand implements Callable<Integer> {
  enum Dialect {
    BASH,
    ZSH
  }

  @Parameters(paramLabel = "SHELL", description = "bash or zsh.")
  Dialect dialect = Dialect.BASH;

  private final Workbench workbench;
  private final Terminal terminal;

  /** For each assignment of what is offered, the places on a line that get it. */
  private final Map<String, List<String>> offers = new LinkedHashMap<>();

  CompletionCommand(Workbench workbench, Terminal terminal) {
    this.workbench = workbench;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    CommandLine top = Quench.commandLine(workbench, terminal);
    Completions completions = new Completions(workbench.launcher(), top);
    offer(" 0", top.getSubcommands().keySet(), "");
    offerArguments("", top.getCommandSpec(), completions);
    top.getSubcommands()
        .forEach((name, command) -> offerArguments(name, command.getCommandSpec(), completions));
    String cases =
        offers.entrySet().stream()
            .map(
                each -> "    " + String.join(" | ", each.getValue()) + ") " + each.getKey() + " ;;")
            .collect(Collectors.joining("\n"));
    String script = resource("completion." + dialect.name().toLowerCase(Locale.ROOT));
    terminal
        .out()
        .print(
            script.replace("# COMMON\n", resource("completion.sh").replace("    # OFFERS", cases)));
    return Exit.SUCCESS;
  }

  private void offerArguments(String name, CommandSpec command, Completions completions) {
    offer(name + " -", command.options().stream().map(OptionSpec::longestName).toList(), "");
    for (OptionSpec option : command.options()) {
      if (option.arity().min() > 0) {
        offerValues(name + " " + option.longestName(), option, completions);
      }
    }
    command
        .positionalParameters()
        .forEach(each -> offerValues(name + " " + each.index().min(), each, completions));
  }

  private void offerValues(String place, ArgSpec argument, Completions completions) {
    boolean takesFiles = Completions.takesFiles(argument);
    String paths = argument.paramLabel().equals("DIR") ? "folders" : takesFiles ? "files" : "";
    offer(place, completions.words(argument, ""), paths);
  }

  private void offer(String place, Collection<String> words, String paths) {
    if (isPlain(place.replace(" ", ""))) {
      String list =
          words.stream()
              .map(String::strip)
              .filter(CompletionCommand::isPlain)
              .distinct()
              .collect(Collectors.joining(" "));
      offers
          .computeIfAbsent(
              "offered='" + list + "' paths='" + paths + "'", first -> new ArrayList<>())
          .add("'" + place + "'");
    }
  }

  /** A drop-in's names could otherwise become code of the user's shell. */
  private static boolean isPlain(String word) {
    return word.matches("[\\p{L}\\p{N}_.+-]+");
  }

  private static String resource(String name) throws IOException {
    try (InputStream stream = CompletionCommand.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(stream).readAllBytes(), UTF_8);
    }
  }
}
