package org.quench.space.flowshop;

import java.util.Arrays;
import java.util.Optional;
import org.quench.api.IObjectiveFunction;
import org.quench.api.component.Role;
import org.quench.space.permutation.PermutationSpace;

/** The orders in which jobs can pass a row of machines. Jobs and machines count from 0. */
public final class FlowShopSpace extends PermutationSpace {
  private final int[][] times;

  /**
   * A shop of at least one job and one machine.
   *
   * @param times for each job, its time on each machine: at least 0, and at most {@link
   *     #longestTime}
   */
  public FlowShopSpace(int[][] times) {
    super(times.length);
    this.times = Arrays.stream(times).map(int[]::clone).toArray(int[][]::new);
  }

  /** The longest time of an operation with which no makespan can overflow. */
  public static int longestTime(int jobs, int machines) {
    return Integer.MAX_VALUE / (jobs + machines);
  }

  public int jobs() {
    return times.length;
  }

  public int machines() {
    return times[0].length;
  }

  /** The caller must not change them. */
  public int[] timesOf(int job) {
    return times[job];
  }

  public IObjectiveFunction<int[]> newMakespan() {
    int[] ends = new int[machines()];
    return order -> {
      Arrays.fill(ends, 0);
      for (int job : order) {
        Lineup.append(ends, times[job], ends);
      }
      return ends[ends.length - 1];
    };
  }

  @Override
  public Optional<String> defaultFor(Role role) {
    return switch (role) {
      case AUTO ->
          Optional.of(
              "chain(first=beam, share=0.75, then=rr(start=0.7, end=0.3, rebuilder=jobs), nullary=neh)");
      case UNARY, ENUMERABLE -> Optional.of("insert");
      default -> super.defaultFor(role);
    };
  }
}
