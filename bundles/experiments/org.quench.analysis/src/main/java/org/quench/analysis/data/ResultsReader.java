package org.quench.analysis.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.quench.analysis.source.ILogSource;
import org.quench.analysis.text.Words;
import org.quench.io.SafeText;
import org.quench.log.FailedRun;
import org.quench.log.RunLog;

/**
 * Sorts logs and the rows of tables into instances and setups, keeping of each only what a report
 * needs.
 */
public final class ResultsReader implements ILogSource.IVisitor {
  /** The content is empty if the log does not say, as the book's do not. */
  private record Key(String instance, String content, String setup) {}

  private record Repetition(Key key, Origin origin, long seed) {}

  private static final Comparator<Run> BY_SEED =
      Comparator.<Run>comparingInt(run -> run.seed().length())
          .thenComparing(Run::seed)
          .thenComparing(Run::file);

  private final Map<Key, List<Run>> runs = new HashMap<>();
  private final Map<Origin, Origin> origins = new HashMap<>();
  private final Map<Repetition, String> firstFiles = new HashMap<>();
  private final Map<String, Set<String>> contents = new HashMap<>();
  private final List<String> leftOut = new ArrayList<>();

  private final Set<String> caveats = new TreeSet<>();

  private final Map<String, FailedRun> failures = new TreeMap<>();

  private ResultsReader() {}

  public static Results read(Optional<ILogSource> source, List<ResultTable> tables)
      throws IOException {
    ResultsReader reader = new ResultsReader();
    if (source.isPresent()) {
      source.get().read(name -> true, reader);
    }
    reader.addFailures();
    return reader.results(tables);
  }

  @Override
  public void visit(String name, RunLog log) {
    Origin origin = origins.computeIfAbsent(Origin.of(log), first -> first);
    String hash = origin.instanceHash();
    Key key =
        new Key(log.instance(), hash.isEmpty() ? "" : hash + " " + origin.measure(), log.label());
    String first = firstFiles.putIfAbsent(new Repetition(key, origin, log.seed()), name);
    if (first != null) {
      leaveOut(name + " has a duplicate seed: it repeats " + first + ".");
      return;
    }
    if (!hash.isEmpty()) {
      contents.computeIfAbsent(log.instance(), instance -> new TreeSet<>()).add(key.content());
    }
    runs.computeIfAbsent(key, absent -> new ArrayList<>()).add(Run.of(name, log, origin));
    log.doubts()
        .forEach(
            doubt ->
                caveats.add(
                    SafeText.line(
                        "The reading of "
                            + log.instance()
                            + " is in doubt, and so are its results and its bound. "
                            + doubt)));
  }

  @Override
  public void leaveOut(String reason) {
    leftOut.add(SafeText.line(reason));
  }

  @Override
  public void visitFailure(String name, String note) {
    FailedRun.parse(name.replaceFirst("(?s).*[/\\\\]", ""), note)
        .ifPresentOrElse(
            failed -> failures.put(name, failed),
            () ->
                leaveOut(
                    name
                        + " records a run that failed, but not of which setup on which instance."));
  }

  /** A note does not say what its instance held, so it joins the logs of its setup. */
  private void addFailures() {
    failures.forEach(
        (name, failed) -> {
          Set<String> known = contents.getOrDefault(failed.instance(), Set.of(""));
          List<Key> keys =
              known.stream()
                  .map(content -> new Key(failed.instance(), content, failed.label()))
                  .toList();
          Key key = keys.stream().filter(runs::containsKey).findFirst().orElse(keys.get(0));
          List<Run> others = runs.computeIfAbsent(key, absent -> new ArrayList<>());
          Run run = Run.failed(name, failed.seed());
          if (others.stream().anyMatch(other -> other.seed().equals(run.seed()))) {
            leaveOut(name + " records the failure of a run that is counted from another file.");
          } else {
            others.add(run);
          }
        });
  }

  private Results results(List<ResultTable> tables) {
    Map<String, Map<String, List<Run>>> byInstance = new TreeMap<>(Words::compare);
    runs.forEach(
        (key, some) ->
            byInstance
                .computeIfAbsent(instanceName(key), name -> new TreeMap<>(Words::compare))
                .computeIfAbsent(key.setup(), setup -> new ArrayList<>())
                .addAll(some));
    byInstance.values().stream()
        .flatMap(bySetup -> bySetup.values().stream())
        .forEach(some -> some.sort(BY_SEED));
    Imports imports = new Imports(byInstance, this::leaveOut);
    tables.forEach(imports::add);
    List<Instance> instances = new ArrayList<>();
    byInstance.forEach(
        (name, bySetup) -> instances.add(Instance.of(name, bySetup, imports.measureOf(name))));
    return new Results(
        instances,
        byInstance.values().stream()
            .flatMap(bySetup -> bySetup.keySet().stream())
            .distinct()
            .sorted(Words::compare)
            .toList(),
        leftOut,
        contents.entrySet().stream()
            .filter(entry -> entry.getValue().size() > 1)
            .map(Map.Entry::getKey)
            .sorted()
            .toList(),
        Stream.concat(caveats.stream(), imports.doubts().stream()).toList());
  }

  /** Values of different instances cannot be compared at all, so those are kept apart. */
  private String instanceName(Key key) {
    List<String> all = List.copyOf(contents.getOrDefault(key.instance(), Set.of()));
    return all.size() < 2 || key.content().isEmpty()
        ? key.instance()
        : key.instance() + "#" + (all.indexOf(key.content()) + 1);
  }
}
