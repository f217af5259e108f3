package org.quench.problem.jobshop.internal.model;

import java.util.stream.IntStream;
import org.quench.space.shop.ShopSpace;

/** When each operation of a shop starts. */
public final class Schedule {
  private final Shop shop;
  private final long[] starts;

  /** Decodes a point of the shop's space. */
  public Schedule(Shop shop, int[] point) {
    this.shop = shop;
    ShopSpace space = shop.space();
    starts = new long[space.operations()];
    int[] done = new int[space.jobs()];
    long[] machineFree = new long[space.machines()];
    for (int job : point) {
      int operation = space.firstOperation(job) + done[job];
      starts[operation] = done[job]++ == 0 ? 0 : end(operation - 1);
      if (space.duration(operation) > 0) {
        int machine = space.machine(operation);
        starts[operation] = Math.max(starts[operation], machineFree[machine]);
        machineFree[machine] = end(operation);
      }
    }
  }

  public Shop shop() {
    return shop;
  }

  public long start(int operation) {
    return starts[operation];
  }

  public long end(int operation) {
    return starts[operation] + shop.space().duration(operation);
  }

  public long makespan() {
    return IntStream.range(0, starts.length).mapToLong(this::end).max().orElseThrow();
  }
}
