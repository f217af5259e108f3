package org.quench.scheduling;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.quench.api.component.InputException;
import org.quench.api.problem.ISolution;
import org.quench.io.SafeText;

/** Where and when each operation is done. {@link ShopModel#schedule} makes one. */
public final class Schedule {
  private record Slot(Way way, int unit, long start, long end) {}

  private final Map<Operation, Slot> slots = new LinkedHashMap<>();

  Schedule(List<Job> jobs, ISolution solution) {
    Map<String, List<Operation>> byJob = new HashMap<>();
    jobs.forEach(job -> byJob.put(job.name(), job.operations()));
    for (Object each : (Iterable<?>) Objects.requireNonNull(solution.toJson().get("solution"))) {
      Map<?, ?> row = (Map<?, ?>) Objects.requireNonNull(each);
      Operation operation =
          Objects.requireNonNull(byJob.get(text(row, "job"))).get((int) number(row, "operation"));
      slots.put(operation, slotOf(operation, row));
    }
  }

  private static Slot slotOf(Operation operation, Map<?, ?> row) {
    String machine = text(row, "machine");
    String kind = Names.kindOf(machine).orElse(machine);
    Way way =
        operation.ways.stream()
            .filter(each -> each.machineCell().equals(machine) || each.machineCell().equals(kind))
            .filter(each -> each.needsCell().equals(text(row, "needs")))
            .findFirst()
            .orElseThrow();
    int unit =
        way.machineCell().equals(machine)
            ? 1
            : Integer.parseInt(machine.substring(machine.lastIndexOf('#') + 1));
    return new Slot(way, unit, number(row, "start"), number(row, "end"));
  }

  private static String text(Map<?, ?> row, String member) {
    Object value = row.get(member);
    return value == null ? "" : value.toString();
  }

  private static long number(Map<?, ?> row, String member) {
    return Long.parseLong(text(row, member));
  }

  public long start(Operation operation) {
    return slot(operation).start;
  }

  /** Later than its start plus its duration if it pauses on the way. */
  public long end(Operation operation) {
    return slot(operation).end;
  }

  /** The end of its last operation. */
  public long end(Job job) {
    return end(job.last());
  }

  /** The last end of all. */
  public long makespan() {
    return slots.values().stream().mapToLong(Slot::end).max().orElse(0);
  }

  /** The machine of the alternative that was chosen, or empty if that has none. */
  public Optional<Machine> machine(Operation operation) {
    return slot(operation).way.machine();
  }

  /** Which of several machines that are alike does it, from 1. Where there is no such choice, 1. */
  public int unit(Operation operation) {
    return slot(operation).unit;
  }

  /** The people and tools of the alternative that was chosen. */
  public List<Resource> resources(Operation operation) {
    return slot(operation).way.needs().stream().map(Several::resource).distinct().toList();
  }

  /** What a machine does, by start. For several that are alike, what any of them does. */
  public List<Operation> operationsOn(Machine machine) {
    return slots.keySet().stream()
        .filter(operation -> machine(operation).equals(Optional.of(machine)))
        .sorted(Comparator.comparingLong(this::start))
        .toList();
  }

  private Slot slot(Operation operation) {
    Slot slot = slots.get(operation);
    if (slot == null) {
      throw new InputException(
          "The operation %s was not in the shop when that was loaded. Load and solve it again."
              .formatted(SafeText.quoted(operation.toString())));
    }
    return slot;
  }
}
