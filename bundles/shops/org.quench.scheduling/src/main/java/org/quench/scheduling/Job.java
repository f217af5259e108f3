package org.quench.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.quench.api.component.InputException;
import org.quench.io.SafeText;

/** An order, whose operations are done one after another. {@link ShopModel#job} makes one. */
public final class Job {
  final ShopModel model;
  OptionalLong release = OptionalLong.empty();
  OptionalLong due = OptionalLong.empty();
  double weight = 1;
  Optional<Family> family = Optional.empty();
  private final String name;
  private final List<Operation> operations = new ArrayList<>();

  Job(ShopModel model, String name) {
    this.model = model;
    this.name = name;
  }

  public String name() {
    return name;
  }

  /** It starts no sooner. */
  public Job release(long time) {
    release = OptionalLong.of(time);
    return this;
  }

  /** It is late if it ends after this time. That counts only if the objective says so. */
  public Job due(long time) {
    due = OptionalLong.of(time);
    return this;
  }

  /** How much it counts in the objective. Without this, 1. */
  public Job weight(double factor) {
    if (!Double.isFinite(factor)) {
      throw new InputException(
          "Job %s cannot have the weight %s. Give it a number."
              .formatted(SafeText.quoted(name), factor));
    }
    weight = factor;
    return this;
  }

  /** The family of those of its operations that have none of their own. */
  public Job family(Family ofAll) {
    family = Optional.of(model.own(ofAll));
    return this;
  }

  /** Adds an operation at its end, which holds the machine and all that it needs. */
  public Operation operation(Machine machine, long duration, INeed... needs) {
    return add(new Operation(this, operations.size()).or(machine, duration, needs));
  }

  /** Adds an operation without a machine at its end. */
  public Operation operation(long duration, INeed... needs) {
    return add(new Operation(this, operations.size()).or(duration, needs));
  }

  /** Its operations, in their order. */
  public List<Operation> operations() {
    return List.copyOf(operations);
  }

  private Operation add(Operation operation) {
    operations.add(operation);
    return operation;
  }

  Operation last() {
    if (operations.isEmpty()) {
      throw new InputException(
          "Job " + SafeText.quoted(name) + " has no operation. Add one, or leave the job out.");
    }
    return operations.get(operations.size() - 1);
  }

  @Override
  public String toString() {
    return name;
  }
}
