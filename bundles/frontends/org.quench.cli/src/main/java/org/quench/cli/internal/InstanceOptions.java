package org.quench.cli.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quench.api.component.ChoiceParameter;
import org.quench.api.component.Finding;
import org.quench.api.component.TextParameter;
import org.quench.api.component.ValueParameter;
import org.quench.frontend.Warnings;
import org.quench.launcher.Launcher;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The argument and options that say which instance is meant. */
final class InstanceOptions {
  @Parameters(
      index = "0",
      paramLabel = "INSTANCE",
      description =
          "A built-in name, a file, - for standard input, FILE:NAME or FILE:NUMBER within a collection, or a generated problem such as \"onemax(n=100)\".")
  String instance = "";

  @Option(
      names = "--problem",
      paramLabel = "KIND",
      description = "Which problem the file holds, where its content does not say.")
  @Nullable String problem;

  @Option(
      names = "--strict",
      description = "Refuse a file whose reading is in doubt, instead of warning.")
  boolean strict;

  private final Map<String, OptionSpec> ofProblems = new LinkedHashMap<>();
  private final Set<String> ofFiles = new HashSet<>();

  /** Gives the command an option for each parameter of a problem that reads files. */
  void extend(CommandLine command, Launcher launcher) {
    for (ValueParameter parameter : launcher.instanceOptions()) {
      String name = "--" + parameter.name();
      if (command.getCommandSpec().findOption(name) == null
          && !List.of("--help", "--dropins").contains(name)) {
        OptionSpec option = describe(OptionSpec.builder(name), parameter).build();
        command.getCommandSpec().addOption(option);
        ofProblems.put(parameter.name(), option);
        if (parameter instanceof TextParameter text && text.isFile()) {
          ofFiles.add(parameter.name());
        }
      }
    }
  }

  private static OptionSpec.Builder describe(OptionSpec.Builder option, ValueParameter parameter) {
    String help = parameter.help().replace("%", "%%");
    option.type(String.class).paramLabel("N");
    if (parameter instanceof TextParameter text) {
      option
          .paramLabel(text.label())
          .completionCandidates(text.suggestions())
          .description(text.get().map(value -> help + " Default: " + value + ".").orElse(help));
      return text.isRepeated() ? option.type(List.class).auxiliaryTypes(String.class) : option;
    } else if (parameter instanceof ChoiceParameter<?> choice) {
      option.paramLabel(String.join("|", choice.words())).completionCandidates(choice.words());
    }
    return option.description(help + " Default: " + parameter.text() + ".");
  }

  /** Loads the instance, and warns of its doubts or refuses them. */
  Task<?> read(Launcher launcher, Terminal terminal) {
    Task<?> task = load(launcher, terminal.input(), Map.of());
    List<Finding> doubts = task.instance().reading().doubts();
    if (strict) {
      Warnings.refuse(doubts);
    }
    doubts.forEach(terminal::warn);
    return task;
  }

  /** Loads it, with those of the command's own options that a problem may take too. */
  Task<?> load(Launcher launcher, StandardInput input, Map<String, String> own) {
    Map<String, String> given = new LinkedHashMap<>(own);
    ofProblems.forEach(
        (name, option) -> {
          if (!option.originalStringValues().isEmpty()) {
            String value = String.join("\n", option.originalStringValues());
            given.put(name, ofFiles.contains(name) ? input.resolve(value) : value);
          }
        });
    String kind = problem;
    return launcher.load(
        input.resolve(instance),
        kind == null ? Optional.empty() : Optional.of(Setup.parse(kind)),
        given,
        Path.of(""));
  }
}
