package org.quench.shop.model;

import java.util.OptionalInt;
import org.quench.space.shop.ShopSpace;

/** The one route of a flow shop, on which each job visits each machine once. */
public final class SharedRoute {
  private SharedRoute() {}

  /**
   * The first operation that leaves the first job's route, or ends its job too soon. In the first
   * job, that is one which comes back to a machine.
   */
  public static OptionalInt firstStray(ShopSpace space) {
    int length = space.firstOperation(1);
    boolean[] visited = new boolean[space.machines()];
    for (int operation = 0; operation < length; operation++) {
      if (visited[space.machine(operation)]) {
        return OptionalInt.of(operation);
      }
      visited[space.machine(operation)] = true;
    }
    for (int operation = length; operation < space.operations(); operation++) {
      int step = operation - space.firstOperation(space.job(operation));
      boolean isLast = operation + 1 == space.firstOperation(space.job(operation) + 1);
      if (step == length
          || space.machine(operation) != space.machine(step)
          || isLast && step + 1 < length) {
        return OptionalInt.of(operation);
      }
    }
    return OptionalInt.empty();
  }
}
