package org.quench.problem.jobshop.internal.chart;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A chain of operations without a gap up to the makespan: a delay of any one delays the end. */
final class CriticalPath {
  private static final int NONE = -1;

  private CriticalPath() {}

  /** The chain from its first operation to its last. */
  static int[] of(Bars bars, int[][] queues) {
    int[] onMachine = predecessors(bars, queues);
    int[] inJob = predecessors(bars, bars.byJob(bars.working()));
    int operation =
        bars.working().reduce((a, b) -> bars.ends()[b] > bars.ends()[a] ? b : a).orElse(NONE);
    IntStream.Builder backwards = IntStream.builder();
    while (operation != NONE) {
      backwards.add(operation);
      operation = onMachine[operation] != NONE ? onMachine[operation] : inJob[operation];
    }
    int[] path = backwards.build().toArray();
    return IntStream.range(0, path.length).map(i -> path[path.length - 1 - i]).toArray();
  }

  /** For each operation, the one before it in its list, if that ends just as it starts. */
  private static int[] predecessors(Bars bars, int[][] lists) {
    int[] before = new int[bars.count()];
    Arrays.fill(before, NONE);
    for (int[] list : lists) {
      for (int i = 1; i < list.length; i++) {
        if (bars.ends()[list[i - 1]] == bars.starts()[list[i]]) {
          before[list[i]] = list[i - 1];
        }
      }
    }
    return before;
  }
}
