package org.quench.scheduling;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.quench.api.component.InputException;
import org.quench.io.SafeText;

/** A model's jobs as a planner's orders: a row for each way to do an operation. */
final class OrderTable {
  private final Names jobNames;
  private final Names familyNames;
  private final List<Operation> operations = new ArrayList<>();
  private final Map<String, BiFunction<Operation, Way, Object>> columns = new LinkedHashMap<>();

  OrderTable(List<Job> jobs, Names jobNames, Names familyNames) {
    if (jobs.isEmpty()) {
      throw new InputException("The shop has no job. Add one with job(name).");
    }
    this.jobNames = jobNames;
    this.familyNames = familyNames;
    for (Job job : jobs) {
      job.last();
      operations.addAll(job.operations());
    }
    // A row that began with a job called Total would be taken for a sum.
    columns.put("operation", (operation, way) -> operation.index);
    columns.put("job", (operation, way) -> operation.job());
    columns.put("machine", (operation, way) -> way.machineCell());
    columns.put("duration", (operation, way) -> way.duration());
    if (operations.stream()
        .flatMap(each -> each.ways.stream())
        .anyMatch(way -> way.machine().isEmpty() || !way.needs().isEmpty())) {
      columns.put("needs", (operation, way) -> way.needsCell());
    }
    if (operations.stream().anyMatch(each -> familyOf(each).isPresent())) {
      columns.put("family", (operation, way) -> familyCell(operation));
    }
    addIfUsed("release", operation -> cell(operation.job().release));
    addIfUsed("due", operation -> cell(operation.job().due));
    addIfUsed("weight", operation -> weightCell(operation.job().weight));
    addIfUsed("wait", operation -> operation.cooling == 0 ? "" : Long.toString(operation.cooling));
    addIfUsed("after", this::afterCell);
    addIfUsed("fixed", operation -> cell(operation.pin));
  }

  Rows rows() {
    Rows rows = new Rows("", List.copyOf(columns.keySet()));
    for (Operation operation : operations) {
      for (Way way : operation.ways) {
        rows.add(
            "operation " + operation,
            columns.values().stream().map(column -> column.apply(operation, way)).toList());
      }
    }
    return rows;
  }

  private void addIfUsed(String title, Function<Operation, String> cell) {
    if (operations.stream().anyMatch(operation -> !cell.apply(operation).isEmpty())) {
      columns.put(title, (operation, way) -> cell.apply(operation));
    }
  }

  private static String cell(OptionalLong time) {
    return time.isPresent() ? Long.toString(time.getAsLong()) : "";
  }

  private static String weightCell(double weight) {
    return weight == 1 ? "" : BigDecimal.valueOf(weight).stripTrailingZeros().toPlainString();
  }

  private static Optional<Family> familyOf(Operation operation) {
    return operation.family.or(() -> operation.job().family);
  }

  /** A table's default is the job, whose name must then not be a family's by chance. */
  private String familyCell(Operation operation) {
    String own = operation.job().name();
    while (familyNames.has(own)) {
      own += " (job)";
    }
    return familyOf(operation).map(Family::name).orElse(own);
  }

  private String afterCell(Operation operation) {
    return operation.parts.stream()
        .map(part -> reference(part.get()))
        .collect(Collectors.joining(", "));
  }

  private String reference(Operation part) {
    if (part == part.job().last()) {
      return part.job().name();
    } else if (jobNames.has(part.toString())) {
      throw new InputException(
          SafeText.quoted(part.toString())
              + " names both a job and an operation that another waits for. Rename one of the jobs.");
    }
    return part.toString();
  }
}
