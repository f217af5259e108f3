package org.quench.shop.orders;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quench.api.component.Finding;
import org.quench.api.component.Place;
import org.quench.io.Likeness;
import org.quench.io.SafeText;
import org.quench.shop.draft.Listing;
import org.quench.shop.draft.NameLists;
import org.quench.space.plant.Plant;
import org.quench.table.Mistakes;

/** Finds the operations that cells of {@code after} name. */
public final class Links {
  /** What exports write for none, unless a job is called so. */
  static final String NO_JOB = "0";

  private static final Pattern BETWEEN = Pattern.compile("\\s*[,;\\n]\\s*| [+&] | (?:and|und) ");

  private final Orders orders;
  private final List<Operation> operations;
  private final Mistakes mistakes;
  private final int[] firsts;
  private final Map<String, Optional<Integer>> known = new HashMap<>();
  private final Map<Job, Register> steps = new HashMap<>();
  private final Set<List<Object>> refused = new HashSet<>();
  private @Nullable Likeness<Register.Name> likeness;

  /** Of all operations, job by job. */
  public Links(Orders orders, List<Operation> operations, Mistakes mistakes) {
    this.orders = orders;
    this.operations = operations;
    this.mistakes = mistakes;
    firsts = new int[orders.jobs.size() + 1];
    operations.forEach(operation -> firsts[operation.job().name.index + 1]++);
    for (int job = 1; job < firsts.length; job++) {
      firsts[job] += firsts[job - 1];
    }
  }

  public static List<String> split(String text, Predicate<String> isKnown) {
    return NameLists.split(text, BETWEEN, isKnown);
  }

  /** By their places among all operations. */
  public List<Integer> find(Rules.Said<String> cell) {
    List<Integer> found = new ArrayList<>();
    for (String name : split(cell.value(), text -> find(text).isPresent())) {
      find(name).ifPresentOrElse(found::add, () -> refuse(name, cell.place()));
    }
    found.removeIf(index -> index == Plant.NONE);
    return found;
  }

  private Optional<Integer> find(String name) {
    return known.computeIfAbsent(name, this::lookUp);
  }

  /** A job that has lost its rows to a mistake gives {@link Plant#NONE}. */
  private Optional<Integer> lookUp(String name) {
    Optional<Register.Name> whole = orders.jobNames.find(name);
    if (whole.isPresent()) {
      int job = whole.get().index;
      return Optional.of(firsts[job] == firsts[job + 1] ? Plant.NONE : firsts[job + 1] - 1);
    }
    if (name.equals(NO_JOB)) {
      return Optional.of(Plant.NONE);
    }
    return jobBeforeSlash(name)
        .flatMap(
            job ->
                steps
                    .computeIfAbsent(orders.jobs.get(job.index), this::stepsOf)
                    .find(name.substring(name.lastIndexOf('/') + 1).strip())
                    .map(Register.Name::firstRow));
  }

  private Optional<Register.Name> jobBeforeSlash(String name) {
    return name.contains("/")
        ? orders.jobNames.find(name.substring(0, name.lastIndexOf('/')).strip())
        : Optional.empty();
  }

  /** Each has its place among all operations for a row. */
  private Register stepsOf(Job job) {
    Register labels = new Register();
    IntStream.range(firsts[job.name.index], firsts[job.name.index + 1])
        .forEach(index -> labels.add(operations.get(index).label().toString(), index));
    return labels;
  }

  private void refuse(String name, Place place) {
    if (!refused.add(List.of(name, place))) {
      return;
    }
    Optional<Register.Name> job = jobBeforeSlash(name);
    if (job.isPresent()) {
      mistakes.add(
          Finding.at(
              place,
              "after names %s, but job %s has only the operations %s. Correct it."
                  .formatted(
                      SafeText.quoted(name),
                      SafeText.quoted(job.get().label()),
                      Listing.of(
                          stepsOf(orders.jobs.get(job.get().index)).labels().stream()
                              .map(SafeText::line)))));
      return;
    }
    Likeness<Register.Name> jobs = likeness;
    if (jobs == null) {
      jobs = Likeness.of(orders.jobNames.names(), Register.Name::label);
      likeness = jobs;
    }
    mistakes.add(
        Finding.at(
            place,
            "after names %s, which is no job of the orders. %s"
                .formatted(
                    SafeText.quoted(name),
                    jobs.near(name)
                        .map(near -> "Did you mean " + SafeText.line(near.label()) + "?")
                        .orElse("Correct it, or remove it if that job is finished."))));
  }
}
