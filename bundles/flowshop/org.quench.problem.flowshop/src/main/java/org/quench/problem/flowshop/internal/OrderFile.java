package org.quench.problem.flowshop.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.api.problem.ISource;
import org.quench.api.problem.Start;
import org.quench.api.problem.Verdict;
import org.quench.io.BrokenRules;
import org.quench.io.SafeText;
import org.quench.table.Numbers;
import org.quench.table.Sheet;
import org.quench.table.Texts;

/**
 * A solution as the order of the jobs alone: their names, their numbers from 1, or a result's JSON.
 */
final class OrderFile {
  private static final Pattern SCHEDULE =
      Pattern.compile("(?im)^(?=.*\\bstart)(?=.*\\b(end|machine))(?=.*\\b(job|operation))");
  private static final Pattern JSON = Pattern.compile("\\s*+(\\{|\\[\\s*+\\{)");
  private static final Pattern TITLE = Pattern.compile("(?i)jobs?|order|sequence|solution");

  /** A quoted name, or what stands between separators. */
  private static final Pattern ENTRY = Pattern.compile("\\h*+\"((?:[^\"]|\"\")*+)\"|([^,;\\t]++)");

  private static final int LETTERS_SAMPLED = 4000;

  private final FlowShop flow;
  private final Map<String, Integer> byName = new HashMap<>();
  private final Set<Integer> listed = new LinkedHashSet<>();
  private final BrokenRules broken = new BrokenRules();
  private final List<String> remarks = new ArrayList<>();

  private OrderFile(FlowShop flow) {
    this.flow = flow;
    IntStream.range(0, flow.space().jobs())
        .forEach(job -> byName.put(Texts.folded(name(job)), job));
  }

  /** Empty if the file is a schedule, with times. */
  static Optional<OrderFile> read(FlowShop flow, ISource file) {
    if (Sheet.isWorkbook(file)) {
      return Optional.empty();
    }
    OrderFile order = new OrderFile(flow);
    String text = file.text();
    if (JSON.matcher(text).lookingAt()) {
      List<String> numbers = listIn(text, "solution");
      order.take(numbers, order::numbered);
      order.compareNames(listIn(text, "jobNames"));
      return numbers.isEmpty() ? Optional.empty() : Optional.of(order);
    } else if (SCHEDULE.matcher(text).region(0, Math.min(text.length(), LETTERS_SAMPLED)).find()) {
      return Optional.empty();
    }
    order.takeNamesOrNumbers(order.entries(text));
    return Optional.of(order);
  }

  /**
   * The plain values of a result's member. The reader of schedules says what is wrong with the
   * JSON.
   */
  private static List<String> listIn(String text, String member) {
    List<String> values = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(text)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        boolean isWanted = json.currentName().equals(member);
        if (json.nextToken() == JsonToken.START_ARRAY && isWanted) {
          while (json.nextToken().isScalarValue()) {
            values.add(json.getText());
          }
          return values;
        }
        json.skipChildren();
      }
      return values;
    } catch (IOException broken) {
      return List.of();
    }
  }

  private List<String> entries(String text) {
    List<String> entries = new ArrayList<>();
    for (String line :
        text.strip().replaceFirst("(?s)^\\[(.*)]$", "$1").lines().map(String::strip).toList()) {
      if (named(line).isPresent()) {
        entries.add(line);
      } else if (!line.startsWith("#") && !(entries.isEmpty() && TITLE.matcher(line).matches())) {
        ENTRY
            .matcher(line)
            .results()
            .forEach(
                found -> {
                  String entry =
                      found.start(1) < 0
                          ? found.group().strip()
                          : found.group(1).replace("\"\"", "\"");
                  boolean isOne =
                      found.start(1) >= 0 || named(entry).isPresent() || !holdsSeveral(entry);
                  entries.addAll(isOne ? List.of(entry) : List.of(entry.split(" +")));
                });
      }
    }
    entries.removeIf(String::isEmpty);
    return entries;
  }

  /** "Job 9" is one unknown name, and "3 9 1" is three jobs. */
  private boolean holdsSeveral(String entry) {
    String[] words = entry.split(" +");
    return 2
                * Stream.of(words)
                    .filter(word -> named(word).or(() -> numbered(word)).isPresent())
                    .count()
            > words.length
        || Stream.of(words).allMatch(Numbers::isDigits);
  }

  private void takeNamesOrNumbers(List<String> entries) {
    List<Integer> named = entries.stream().flatMap(entry -> named(entry).stream()).toList();
    List<Integer> numbered = entries.stream().flatMap(entry -> numbered(entry).stream()).toList();
    take(entries, named.size() >= numbered.size() ? this::named : this::numbered);
    if (named.size() == numbered.size() && !named.equals(numbered)) {
      remarks.add(
          "its numbers are taken for the jobs' names, and not for their places in the table.");
    }
  }

  private void compareNames(List<String> names) {
    if (!names.isEmpty() && !names.equals(listed.stream().map(this::name).toList())) {
      remarks.add(
          "\"solution\" counts the table's jobs, and no longer gives the order of \"jobNames\", which is not read.");
    }
  }

  private void take(List<String> entries, Function<String, Optional<Integer>> jobOf) {
    for (String entry : entries) {
      Optional<Integer> job = jobOf.apply(entry);
      if (job.isEmpty()) {
        broken.add(
            "unknown job",
            () ->
                "the instance has no job %s. Write its name, or its number from 1 to %s."
                    .formatted(SafeText.quoted(entry), flow.space().jobs()));
      } else if (!listed.add(job.get())) {
        broken.add(
            "repeated job",
            () ->
                "job %s comes twice. Keep one of them.".formatted(SafeText.line(name(job.get()))));
      }
    }
    missing()
        .forEach(
            job ->
                broken.add(
                    "missing job",
                    () -> "job %s is missing. Add it.".formatted(SafeText.line(name(job)))));
  }

  private Optional<Integer> named(String entry) {
    return Optional.ofNullable(byName.get(Texts.folded(entry)));
  }

  private Optional<Integer> numbered(String entry) {
    return Optional.of(entry)
        .filter(text -> text.matches("[0-9]{1,9}"))
        .map(text -> Integer.parseInt(text) - 1)
        .filter(job -> job >= 0 && job < flow.space().jobs());
  }

  private String name(int job) {
    return flow.shop().labels().job().apply(job).toString();
  }

  private IntStream missing() {
    return IntStream.range(0, flow.space().jobs()).filter(job -> !listed.contains(job));
  }

  /** The jobs that it lacks come last. */
  private int[] repaired() {
    return IntStream.concat(listed.stream().mapToInt(job -> job), missing()).toArray();
  }

  Verdict verdict() {
    Verdict ofTimes = new FlowChecker().check(flow.schedule(repaired()));
    return new Verdict(
        ofTimes.value(),
        Stream.concat(broken.sentences().stream(), ofTimes.brokenRules().stream()).toList(),
        remarks);
  }

  Start<int[]> start(Path file) {
    if (listed.isEmpty()) {
      throw Start.refusal(file, verdict());
    }
    return Start.of(file, repaired(), verdict());
  }
}
