package org.quench.problem.jobshop.internal.model;

import org.quench.io.Quantities;
import org.quench.space.shop.ShopSpace;

/** A job shop's routes and durations, with the names that its user knows. */
public record Shop(String name, ShopSpace space, Labels labels) {
  public Object jobOf(int operation) {
    return labels.job().apply(space.job(operation));
  }

  public long stepOf(int operation) {
    return labels.step().applyAsLong(operation);
  }

  public Object machineOf(int operation) {
    return labels.machine().apply(space.machine(operation));
  }

  /** Such as {@code job 3, operation 0}. */
  public String describe(int operation) {
    return "job " + jobOf(operation) + ", operation " + stepOf(operation);
  }

  public String summary() {
    return String.join(
        ", ",
        Quantities.format(space.jobs(), "job"),
        Quantities.format(space.machines(), "machine"),
        Quantities.format(space.operations(), "operation"));
  }
}
