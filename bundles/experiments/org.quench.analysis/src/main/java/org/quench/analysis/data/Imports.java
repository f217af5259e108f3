package org.quench.analysis.data;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.quench.analysis.data.ResultTable.Entry;
import org.quench.analysis.text.Numbers;
import org.quench.analysis.text.Words;
import org.quench.api.component.Place;
import org.quench.api.problem.Measure;
import org.quench.io.SafeText;
import org.quench.io.Suggestions;
import org.quench.table.Vocabulary;

/** Adds the rows of tables to the runs of the logs, and doubts those that may not belong there. */
final class Imports {
  /** Other tools print a few digits, and their rounding is no breach of a bound. */
  private static final double ROUNDING = 1e-6;

  private static final Vocabulary GAINS =
      new Vocabulary("profit, score, fitness, reward, revenue, utility, gain, accuracy");

  /** A doubt is told once for each table, at the first row that raises it. */
  private enum Doubt {
    ALIKE(
        "%s, though the names differ in letter case, folder or ending. If that is wrong, rename it."),
    UNKNOWN("%s is no instance of the logs, so its runs are compared with none of theirs."),
    SPLIT(
        "%s, though the names differ only in letter case, folder or ending. If they are one instance, write them alike."),
    LABEL("%s, since the logs have a setup of the same label."),
    DIRECTION("%s. The logs are followed."),
    GAIN("%s is taken as minimised. If higher is better, say so with --maximise."),
    SIGN("%s. Give a maximised objective as it is, and not negated."),
    BOUND(
        "%s, which no feasible solution can be. The tool solved another instance, counts otherwise, or broke a rule."),
    RECORD("%s. Make sure that the tool solved the same instance.");

    private final String sentences;

    Doubt(String sentences) {
      this.sentences = sentences;
    }
  }

  private record Raised(Place place, Set<String> subjects) {}

  private record Repetition(
      String instance, String setup, String seed, Status status, double value, Effort end) {}

  private final Map<String, Map<String, List<Run>>> byInstance;
  private final Consumer<String> leaveOut;
  private final Map<String, Optional<Origin>> origins = new HashMap<>();
  private final Set<String> labels = new HashSet<>();
  private final InstanceNames names;
  private final Map<String, String> matches = new HashMap<>();
  private final Map<String, String> strangers = new HashMap<>();
  private final Map<String, Measure> measures = new HashMap<>();
  private final Map<Repetition, Place> firstRows = new HashMap<>();
  private final Map<Doubt, Raised> raised = new EnumMap<>(Doubt.class);
  private final List<String> doubts = new ArrayList<>();

  /** Takes the logs' runs by instance and setup, and adds to them. */
  Imports(Map<String, Map<String, List<Run>>> byInstance, Consumer<String> leaveOut) {
    this.byInstance = byInstance;
    this.leaveOut = leaveOut;
    names = new InstanceNames(byInstance.keySet());
    byInstance.forEach(
        (name, bySetup) -> {
          labels.addAll(bySetup.keySet());
          origins.put(
              name, Origin.mostTelling(bySetup.values().stream().flatMap(List::stream).toList()));
        });
  }

  void add(ResultTable table) {
    table.reading().doubts().forEach(doubt -> doubts.add(SafeText.line(doubt.message())));
    table.entries().forEach(entry -> add(table, entry));
    raised.forEach((doubt, found) -> doubts.add(SafeText.line(sentence(doubt, found))));
    raised.clear();
  }

  /** Of an instance that has no log. */
  Measure measureOf(String instance) {
    return measures.getOrDefault(instance, Measure.minimise("objective"));
  }

  List<String> doubts() {
    return doubts;
  }

  private void add(ResultTable table, Entry entry) {
    String instance = matches.computeIfAbsent(entry.instance(), name -> match(entry));
    String setup = entry.setup();
    if (labels.contains(setup)) {
      setup += " (" + table.file() + ")";
      raise(Doubt.LABEL, entry, entry.setup() + " is called " + setup + " here");
    }
    Place first =
        entry.seed().isEmpty()
            ? null
            : firstRows.putIfAbsent(
                new Repetition(
                    instance, setup, entry.seed(), entry.status(), entry.value(), entry.end()),
                entry.place());
    if (first != null) {
      leaveOut.accept(entry.place() + " has a duplicate seed: it repeats " + first + ".");
      return;
    }
    Measure measure = measure(table, entry, instance);
    double reached =
        Double.isFinite(entry.value()) ? measure.searched(entry.value()) : entry.value();
    Optional<Origin> origin = origins.getOrDefault(instance, Optional.empty());
    if (entry.status() == Status.FEASIBLE && origin.isPresent()) {
      holdAgainst(origin.get(), entry, instance, reached);
    }
    byInstance
        .computeIfAbsent(instance, name -> new TreeMap<>(Words::compare))
        .computeIfAbsent(setup, label -> new ArrayList<>())
        .add(
            new Run(
                table.file(),
                entry.seed(),
                entry.status(),
                reached,
                Optional.empty(),
                new Trace(List.of()),
                true,
                entry.lastImprovement(),
                entry.end(),
                entry.limit()));
  }

  private String match(Entry entry) {
    String theirs = entry.instance();
    String quoted = SafeText.quoted(theirs);
    Optional<String> ours = names.find(theirs);
    if (ours.isPresent()) {
      if (!ours.get().equals(theirs)) {
        raise(Doubt.ALIKE, entry, quoted + " is taken for " + ours.get());
      }
      return ours.get();
    }
    if (!origins.isEmpty()) {
      String hint = Suggestions.didYouMean(theirs, origins.keySet());
      raise(Doubt.UNKNOWN, entry, quoted + (hint.isEmpty() ? "" : " (" + hint.strip() + ")"));
    }
    String twin = strangers.putIfAbsent(InstanceNames.stem(theirs), quoted);
    if (twin != null) {
      raise(Doubt.SPLIT, entry, quoted + " is kept apart from " + twin);
    }
    return theirs;
  }

  private Measure measure(ResultTable table, Entry entry, String instance) {
    Optional<Origin> origin = origins.getOrDefault(instance, Optional.empty());
    if (origin.isPresent()) {
      Measure known = origin.get().measure();
      if (entry.maximised().filter(said -> said != known.maximised()).isPresent()) {
        raise(
            Doubt.DIRECTION,
            entry,
            "the logs "
                + (known.maximised() ? "maximise" : "minimise")
                + " on "
                + instance
                + ", and the table does not");
      }
      return known;
    }
    return measures.computeIfAbsent(
        instance,
        name -> {
          List<Origin> all = origins.values().stream().flatMap(Optional::stream).toList();
          boolean logsMaximise =
              !all.isEmpty() && all.stream().allMatch(each -> each.measure().maximised());
          if (entry.maximised().isEmpty() && !logsMaximise && GAINS.isIn(table.measure())) {
            raise(Doubt.GAIN, entry, SafeText.quoted(table.measure()));
          }
          return new Measure(table.measure(), entry.maximised().orElse(logsMaximise));
        });
  }

  private void holdAgainst(Origin origin, Entry entry, String instance, double reached) {
    Measure measure = origin.measure();
    String result =
        Numbers.exact(entry.value())
            + " on "
            + instance
            + " is "
            + (measure.maximised() ? "above" : "below");
    double bestKnown = origin.bestKnown().orElse(Double.NEGATIVE_INFINITY);
    if (beats(reached, origin.lowerBound())) {
      raise(
          Doubt.BOUND,
          entry,
          result
              + (measure.maximised() ? " its upper bound " : " its lower bound ")
              + measure.format(origin.lowerBound()));
    } else if (beats(reached, bestKnown)) {
      raise(Doubt.RECORD, entry, result + " its best known value " + measure.format(bestKnown));
    } else if (measure.maximised() && entry.value() < 0 && logsGainOn(instance)) {
      raise(
          Doubt.SIGN,
          entry,
          "a result on " + instance + " is negative, and those of the logs are positive");
    }
  }

  private boolean logsGainOn(String instance) {
    return byInstance.getOrDefault(instance, Map.of()).values().stream()
        .flatMap(List::stream)
        .filter(run -> run.isFeasible() && !run.imported())
        .allMatch(run -> run.value() < 0);
  }

  /** Whole numbers are not rounded. */
  private static boolean beats(double value, double bound) {
    return value
        < (bound == Math.rint(bound) && value == Math.rint(value)
            ? bound
            : bound - ROUNDING * Math.abs(bound));
  }

  private void raise(Doubt doubt, Entry entry, String subject) {
    raised
        .computeIfAbsent(doubt, first -> new Raised(entry.place(), new LinkedHashSet<>()))
        .subjects()
        .add(subject);
  }

  private static String sentence(Doubt doubt, Raised found) {
    List<String> subjects = List.copyOf(found.subjects());
    return found.place()
        + ": "
        + doubt.sentences.formatted(subjects.get(0))
        + (subjects.size() == 1
            ? ""
            : " Likewise: " + Words.list(subjects.subList(1, subjects.size())) + ".");
  }
}
