package org.quench.shop.orders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.api.component.Cure;
import org.quench.api.component.Place;
import org.quench.io.Likeness;
import org.quench.io.SafeText;
import org.quench.table.Column;
import org.quench.table.Table;
import org.quench.time.Unit;

/** The jobs with their rows, in whichever layout they were written. */
public final class Orders {
  /** A row whose cell may yet turn out to list several machines. */
  private record Pending(
      Job job, Place place, String machines, Function<Register.Name, Line> line) {}

  public final Table table;
  public final List<Job> jobs = new ArrayList<>();
  public final Register jobNames = new Register();
  public final Register machines = new Register();

  /** The column that numbers the operations, and the places of those that are carried through. */
  public Column step = Columns.OPERATION;

  int[] carried = {};

  /** Of the durations, if a title says so. */
  public Optional<Unit> unit = Optional.empty();

  /** Of routings: each row's times, where they depend on an order's quantity. */
  final Map<Integer, Workload> workloads = new HashMap<>();

  /** Of routings: the products that no order has. */
  final Likeness<Register.Name> passedOver = new Likeness<>(Register.Name::label, true);

  private final List<Pending> pending = new ArrayList<>();

  public Orders(Table table) {
    this.table = table;
  }

  /** Has the columns at these ascending places copied to the schedule. */
  public void carry(int[] places) {
    carried = places.clone();
  }

  /** The job of that name, which is new unless a row above has named it. */
  public Job job(String text, int row, Function<Register.Name, Job> fresh) {
    Register.Name name = jobNames.add(text, row);
    if (name.index == jobs.size()) {
      jobs.add(fresh.apply(name));
    }
    return jobs.get(name.index);
  }

  /** Notes a line for each machine that the cell at this place names. */
  public void add(Job job, Place place, String machines, Function<Register.Name, Line> line) {
    pending.add(new Pending(job, place, machines, line));
  }

  /** Gives the jobs their lines, once all rows are known. */
  public void finish(Optional<Boolean> areLists, Doubts doubts) {
    MachineLists lists =
        new MachineLists(
            pending.stream().map(Pending::machines).collect(Collectors.toSet()), areLists);
    Map<String, List<String>> known = new HashMap<>();
    boolean isTold = false;
    boolean isDoubted = false;
    for (Pending each : pending) {
      if (each.machines.isEmpty()) {
        each.job.lines.add(each.line.apply(Register.NOBODY));
        continue;
      }
      boolean isNew = !known.containsKey(each.machines);
      List<String> names = known.computeIfAbsent(each.machines, lists::machines);
      int row = each.place.line().orElse(0);
      names.forEach(name -> each.job.lines.add(each.line.apply(machines.add(name, row))));
      if (names.size() > 1 && !isTold) {
        isTold = true;
        doubts.assume(
            "machines",
            "a cell such as %s lists alternatives, of which one is used"
                .formatted(SafeText.quoted(each.machines)));
      } else if (isNew && !isDoubted && lists.isDoubtful(each.machines)) {
        isDoubted = true;
        doubts.raise(
            each.place,
            "machine %s is taken for one machine. Add --lists yes if such cells list alternatives, or --lists no if they are names."
                .formatted(SafeText.quoted(each.machines)),
            new Cure("lists", "yes"),
            new Cure("lists", "no"));
      } else if (isNew && lists.joinsMachines(each.machines)) {
        doubts.raise(
            Question.NAMES,
            each.place,
            "machine %s is planned as one more machine, and leaves those that it names free. Name one, or list alternatives with commas."
                .formatted(SafeText.quoted(each.machines)));
      } else if (isNew && lists.meansAny(each.machines)) {
        doubts.raise(
            Question.NAMES,
            each.place,
            "%s is taken for the name of one more machine. If several will do, list them with commas."
                .formatted(SafeText.quoted(each.machines)));
      }
    }
    pending.clear();
    machines.sort();
  }

  public Stream<Line> lines() {
    return jobs.stream().flatMap(job -> job.lines.stream());
  }

  /** The places of the copied columns that no rule uses, and that the user has not set aside. */
  public IntStream leftOver() {
    return onlyCopied().filter(index -> !table.isIgnored(index));
  }

  IntStream onlyCopied() {
    Set<Integer> followed =
        Columns.ORDERS.stream()
            .filter(column -> column != Columns.OPERATION)
            .map(table::indexOf)
            .collect(Collectors.toSet());
    return Arrays.stream(carried).filter(index -> !followed.contains(index));
  }
}
