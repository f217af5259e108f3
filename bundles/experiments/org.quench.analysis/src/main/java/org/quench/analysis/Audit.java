package org.quench.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quench.analysis.data.Cell;
import org.quench.analysis.data.Instance;
import org.quench.analysis.data.Origin;
import org.quench.analysis.data.Results;
import org.quench.analysis.data.Run;
import org.quench.analysis.data.Status;
import org.quench.analysis.text.Words;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.log.ComponentVersion;

/** Finds what makes a comparison unfair or a pool of runs impure, and says it in sentences. */
public final class Audit {
  private final Results results;

  /** The instances on which each finding holds, so that it is said once. */
  private final Map<String, List<String>> findings = new LinkedHashMap<>();

  private Audit(Results results) {
    this.results = results;
  }

  public static List<String> of(Results results) {
    Audit audit = new Audit(results);
    List<String> cautions = new ArrayList<>(results.caveats());
    results.instances().forEach(instance -> cautions.addAll(withoutResults(instance)));
    results.instances().stream()
        .filter(Instance::hasWrongBound)
        .map(
            instance ->
                SafeText.line(
                    "WRONG BOUND: a run on %s beats its bound. Runs stop there, so correct the problem's lowerBound() and run them again."
                        .formatted(instance.name())))
        .forEach(cautions::add);
    for (String name : results.renamed()) {
      cautions.add(
          "Different instances are named "
              + name
              + ": their hashes or objectives differ. They are kept apart as "
              + name
              + "#1, "
              + name
              + "#2 and so on.");
    }
    Map<String, Set<Origin>> origins = results.origins();
    origins.forEach((setup, ofSetup) -> cautions.addAll(versions(setup, ofSetup)));
    results.instances().forEach(audit::examine);
    audit.findings.forEach(
        (finding, instances) ->
            cautions.add(
                finding.replaceFirst(
                    ":", Matcher.quoteReplacement(" on " + Words.list(instances) + ":"))));
    audit.acrossInstances(cautions);
    return cautions;
  }

  private static List<String> withoutResults(Instance instance) {
    List<String> sentences = new ArrayList<>();
    boolean anyFeasible = instance.feasibleValues().isPresent();
    for (Cell cell : instance.cells()) {
      String runs =
          " of %s of %s on %s "
              .formatted(
                  Quantities.format(cell.runs().size(), "run"), cell.setup(), instance.name());
      if (cell.count(Status.INFEASIBLE) > 0) {
        sentences.add(
            "NOT FEASIBLE: "
                + cell.count(Status.INFEASIBLE)
                + runs
                + "ended on a solution that breaks hard rules. "
                + (anyFeasible
                    ? "Such runs rank behind all feasible ones."
                    : "No run there is feasible, so only penalties can be compared."));
      }
      if (cell.count(Status.FAILED) > 0) {
        sentences.add(
            "FAILED: "
                + cell.count(Status.FAILED)
                + runs
                + "gave no result. Such runs rank last."
                + (cell.isImported()
                    ? ""
                    : " The .failed files say why, and running the experiment again repeats them."));
      }
    }
    return sentences.stream().map(SafeText::line).toList();
  }

  private static List<String> versions(String label, Set<Origin> origins) {
    // Defaults and auto follow the instance, so a setup is held only against those on the same one.
    Map<String, Set<String>> setups = new TreeMap<>();
    Map<String, Set<String>> components = new TreeMap<>();
    for (Origin origin : origins) {
      setups.computeIfAbsent(origin.instanceHash(), hash -> new TreeSet<>()).add(origin.setup());
      for (ComponentVersion component : origin.components()) {
        components
            .computeIfAbsent(component.name(), name -> new TreeSet<>())
            .add(component.version() + " with checksum " + component.checksum());
      }
    }
    return Stream.concat(
            setups.values().stream().map(texts -> Map.entry("setup", texts)),
            components.entrySet().stream()
                .map(entry -> Map.entry("component " + entry.getKey(), entry.getValue())))
        .filter(entry -> entry.getValue().size() > 1)
        .map(
            entry ->
                "Different versions are pooled under the label %s: its %s is %s. Give each a label of its own."
                    .formatted(label, entry.getKey(), Words.list(entry.getValue())))
        .distinct()
        .toList();
  }

  private void examine(Instance instance) {
    Map<String, Set<String>> counts = new LinkedHashMap<>();
    Map<String, Set<String>> budgets = new LinkedHashMap<>();
    Set<String> missing = new LinkedHashSet<>(results.setups());
    for (Cell cell : instance.cells()) {
      missing.remove(cell.setup());
      counts
          .computeIfAbsent(
              Quantities.format(cell.runs().size(), "run"), count -> new LinkedHashSet<>())
          .add(cell.setup());
      List<Origin> origins = cell.origins();
      origins.forEach(
          origin ->
              budgets
                  .computeIfAbsent(origin.limitsAndGoal(), budget -> new LinkedHashSet<>())
                  .add(cell.setup()));
      List<String> seeds =
          cell.runs().stream().map(Run::seed).filter(seed -> !seed.isEmpty()).toList();
      if (seeds.stream().distinct().count() < seeds.size()) {
        note(
            instance,
            "Duplicate seeds: runs of "
                + cell.setup()
                + " share a seed, so they are not independent.");
      }
      if (origins.stream().map(origin -> origin.problem().isEmpty()).distinct().count() > 1) {
        note(
            instance,
            "Different versions are pooled: "
                + cell.setup()
                + " has logs of both Quench and the book's program.");
      }
    }
    ImportedBudgets.on(instance).forEach(finding -> note(instance, finding));
    if (!missing.isEmpty()) {
      counts.put("no runs", missing);
    }
    if (counts.size() > 1) {
      note(instance, "Unequal run counts: " + contrast(counts) + ".");
    }
    if (budgets.size() > 1) {
      note(
          instance,
          "Unequal budgets: "
              + contrast(budgets)
              + ". The end results are not comparable; see the progress plots.");
    }
  }

  /** Only where the setups agree on each instance, since any other difference is already named. */
  private void acrossInstances(List<String> cautions) {
    Map<String, Set<String>> counts = new LinkedHashMap<>();
    Map<String, Set<String>> budgets = new LinkedHashMap<>();
    for (Instance instance : results.instances()) {
      soleValue(instance.cells(), cell -> Quantities.format(cell.runs().size(), "run"))
          .ifPresent(
              count ->
                  counts.computeIfAbsent(count, key -> new LinkedHashSet<>()).add(instance.name()));
      soleValue(
              instance.cells().stream().flatMap(cell -> cell.origins().stream()).toList(),
              Origin::limits)
          .ifPresent(
              limits ->
                  budgets
                      .computeIfAbsent(limits, key -> new LinkedHashSet<>())
                      .add(instance.name()));
    }
    if (counts.size() > 1) {
      cautions.add("Unequal run counts between instances: " + contrast(counts) + ".");
    }
    if (budgets.size() > 1) {
      cautions.add("Unequal budgets between instances: " + contrast(budgets) + ".");
    }
  }

  private static <T> Optional<String> soleValue(List<T> items, Function<T, String> value) {
    List<String> values = items.stream().map(value).distinct().toList();
    return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
  }

  /** The finding's first colon marks where the instances go. */
  private void note(Instance instance, String finding) {
    findings.computeIfAbsent(finding, text -> new ArrayList<>()).add(instance.name());
  }

  private static String contrast(Map<String, Set<String>> namesByValue) {
    return namesByValue.entrySet().stream()
        .map(entry -> entry.getKey() + " for " + Words.list(entry.getValue()))
        .collect(Collectors.joining("; "));
  }
}
