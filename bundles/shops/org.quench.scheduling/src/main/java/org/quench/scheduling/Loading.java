package org.quench.scheduling;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.api.component.Declaration;
import org.quench.api.component.Finding;
import org.quench.api.component.InputException;
import org.quench.api.component.Place;
import org.quench.api.component.ValueParameter;
import org.quench.api.problem.IInstance;
import org.quench.api.problem.IProblem;
import org.quench.api.problem.ISource;
import org.quench.launcher.IProvider;
import org.quench.launcher.Launcher;
import org.quench.launcher.Setup;
import org.quench.launcher.Task;
import org.quench.table.UnwrittenTables;

/**
 * Lets the job shop read a model's tables, so that code and files have one set of checks, and tells
 * what it finds without files, rows and options.
 */
final class Loading {
  private static final String PROBLEM = "jobshop";
  private static final String STEM = "shop";

  private final Rows orders;
  private final List<Rows> tables;

  Loading(OrderTable jobs, SideRules rules) {
    orders = jobs.rows();
    tables =
        Stream.concat(Stream.of(orders), rules.tables(orders.titles.contains("family"))).toList();
  }

  Task<?> task(Launcher launcher, String objective) {
    IProvider provider =
        launcher
            .catalog()
            .find(PROBLEM)
            .orElseThrow(
                () ->
                    new InputException(
                        "The launcher lacks the problem jobshop. Put org.quench:quench on the class path, and use ICatalog.onClassPath."));
    Map<String, String> options = options(objective);
    Setup setup = Setup.of(PROBLEM).with("objective", Setup.of(objective));
    return new Task<>(read(provider, options), provider, setup, List.of());
  }

  /** Code means what it says, so nothing is left to guess. */
  private Map<String, String> options(String objective) {
    return Map.of(
        "objective", objective,
        "column",
            orders.titles.stream()
                .map(title -> title + "=" + title)
                .collect(Collectors.joining("\n")),
        "lists", "no",
        "decimal", "point",
        "accept", "names,alternatives,gaps,times");
  }

  private IInstance<?> read(IProvider provider, Map<String, String> options) {
    ISource source = UnwrittenTables.of(STEM, tables.stream().map(Rows::table).toList());
    IProblem problem = (IProblem) provider.create();
    List<Finding> findings;
    try {
      Declaration declaration = problem.declaration();
      options.forEach(
          (name, value) -> ((ValueParameter) declaration.parameter(name).orElseThrow()).set(value));
      problem.prepare();
      IInstance<?> instance = problem.read(source, Optional.empty());
      // A doubt that is left means that something was not read as it was built.
      findings = instance.reading().doubts();
      if (findings.isEmpty()) {
        return instance;
      }
    } catch (InputException refused) {
      findings = refused.mistakes();
    } finally {
      provider.release(problem);
    }
    List<Finding> told = findings.stream().map(this::withoutTables).distinct().toList();
    throw InputException.of(
        told.stream().map(Finding::message).collect(Collectors.joining("\n")), told);
  }

  private Finding withoutTables(Finding finding) {
    Optional<Place> place = finding.place();
    Rows table =
        tables.stream()
            .filter(
                each -> place.filter(at -> at.file().contains("." + each.kind + ".")).isPresent())
            .findFirst()
            .orElse(orders);
    String subject = place.flatMap(at -> table.subject(at.line().orElse(0))).orElse("the shop");
    return Finding.of(subject + ": " + Wording.withoutTables(finding.text(), table));
  }
}
