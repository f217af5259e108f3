package org.quench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.quench.api.component.ComponentParameter;
import org.quench.api.component.InputException;
import org.quench.api.component.Parameter;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.Measure;
import org.quench.frontend.Explanations;
import org.quench.io.SafeText;
import org.quench.io.Suggestions;
import org.quench.launcher.IProvider;
import org.quench.launcher.Launcher;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "describe",
    description = "Explain a component and its parameters, or an instance.",
    footer = "%nExamples:%n  quench describe sa%n  quench describe ta01")
final class DescribeCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "NAME",
      description = "A name from 'quench list', an instance's file, or - for standard input.")
  String name = "";

  private final Launcher launcher;
  private final Terminal terminal;

  DescribeCommand(Launcher launcher, Terminal terminal) {
    this.launcher = launcher;
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Optional<IProvider> provider = launcher.catalog().find(name);
    if (provider.isPresent()) {
      describe(provider.get());
    } else if (name.equals(Setup.AUTO)) {
      terminal.out().println("auto: algorithm");
      terminal.out().println(Explanations.AUTO);
      terminal.out().println("'quench describe INSTANCE' shows the setup that it stands for.");
    } else {
      String instance = terminal.input().resolve(name);
      if (instance.equals(name)) {
        requireInstance();
      }
      describe(launcher.load(instance));
    }
    return Exit.SUCCESS;
  }

  /** A bare word that names nothing is more likely a misspelt component than a missing file. */
  private void requireInstance() {
    List<String> known = new ArrayList<>(List.of(Setup.AUTO));
    launcher.builtInInstances().values().forEach(known::addAll);
    if (name.matches("[\\w-]*") && !known.contains(name) && !Files.isRegularFile(Path.of(name))) {
      launcher.catalog().providers().forEach(provider -> known.add(provider.name()));
      throw new InputException(
          "Nothing is called "
              + SafeText.quoted(name)
              + "."
              + Suggestions.didYouMean(name, known)
              + " 'quench list' shows all names.");
    }
  }

  private void describe(IProvider provider) {
    PrintWriter out = terminal.out();
    out.println(provider.name() + ": " + Explanations.kindAndOrigin(provider));
    out.println(provider.declaration().help());
    Table table = new Table();
    for (Parameter parameter : provider.declaration().parameters()) {
      table.add("");
      table.add(parameter.name(), parameter.help());
      table.add("", "Takes " + Explanations.range(parameter) + choices(parameter) + ".");
      table.add("", "Default: " + Explanations.defaultInWords(parameter) + ".");
    }
    table.print(out, "  ");
  }

  private String choices(Parameter parameter) {
    if (!(parameter instanceof ComponentParameter<?> slot)) {
      return "";
    }
    return launcher.catalog().providers().stream()
        .filter(provider -> slot.type().isAssignableFrom(provider.type()))
        .map(IProvider::name)
        .collect(Collectors.joining(", ", ": ", ""));
  }

  private void describe(Task<?> task) {
    IInstance<?> instance = task.instance();
    Measure measure = instance.measure();
    Table table = new Table();
    table.add(
        "instance",
        instance.name() + " (" + task.problem().name() + ": " + instance.summary() + ")");
    table.add("objective", measure.name() + (measure.maximised() ? ", maximised" : ", minimised"));
    if (Double.isFinite(instance.lowerBound())) {
      table.add(
          measure.maximised() ? "upper bound" : "lower bound",
          measure.format(instance.lowerBound()));
    }
    instance.bestKnown().ifPresent(known -> table.add("best known", measure.format(known)));
    table.add("fingerprint", instance.fingerprint());
    table.add(Setup.AUTO, launcher.plan(task, Setup.of(Setup.AUTO)).setup().toString());
    table.print(terminal.out(), "");
  }
}
