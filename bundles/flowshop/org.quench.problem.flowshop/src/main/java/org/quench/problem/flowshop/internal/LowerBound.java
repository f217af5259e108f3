package org.quench.problem.flowshop.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quench.space.flowshop.FlowShopSpace;

/** A makespan that no order can beat. */
final class LowerBound {
  /**
   * How many jobs are sorted in all. Beyond this, only machines that are near each other are
   * paired.
   */
  private static final long MOST_SORTED = 2_000_000;

  private final int jobs;
  private final int machines;

  /** For each machine, each job's work before it. A last row has all its work. */
  private final int[][] before;

  private final long shorterEnds;

  private LowerBound(FlowShopSpace shop) {
    jobs = shop.jobs();
    machines = shop.machines();
    before = new int[machines + 1][jobs];
    for (int job = 0; job < jobs; job++) {
      for (int machine = 0; machine < machines; machine++) {
        before[machine + 1][job] = before[machine][job] + shop.timesOf(job)[machine];
      }
    }
    shorterEnds = IntStream.range(0, jobs).mapToLong(this::shorterEnd).sum();
  }

  static long of(FlowShopSpace shop) {
    return new LowerBound(shop).strongest();
  }

  private long strongest() {
    long[] heads =
        IntStream.range(0, machines)
            .mapToLong(machine -> Arrays.stream(before[machine]).min().orElseThrow())
            .toArray();
    long[] tails =
        IntStream.range(0, machines)
            .mapToLong(
                machine ->
                    IntStream.range(0, jobs).map(job -> after(machine, job)).min().orElseThrow())
            .toArray();
    long bound = IntStream.range(0, jobs).mapToLong(this::byJob).max().orElseThrow();
    long reach = Math.max(1, MOST_SORTED / ((long) jobs * machines));
    for (int first = 0; first < machines; first++) {
      bound = Math.max(bound, byMachine(first));
      for (int second = first + 1; second < machines && second - first <= reach; second++) {
        bound = Math.max(bound, heads[first] + byPair(first, second) + tails[second]);
      }
    }
    return bound;
  }

  /** Every other job has the first machine before this one, or the last machine after it. */
  private long byJob(int job) {
    return before[machines][job] - shorterEnd(job) + shorterEnds;
  }

  private int shorterEnd(int job) {
    return Math.min(time(0, job), time(machines - 1, job));
  }

  /** The machine's work, with what one job needs before it and another one after it. */
  private long byMachine(int machine) {
    long work = 0;
    long ends = jobs == 1 ? before[machine][0] + after(machine, 0) : Long.MAX_VALUE;
    long leastHead = Integer.MAX_VALUE;
    long leastTail = Integer.MAX_VALUE;
    for (int job = 0; job < jobs; job++) {
      work += time(machine, job);
      ends =
          Math.min(
              ends, Math.min(leastHead + after(machine, job), before[machine][job] + leastTail));
      leastHead = Math.min(leastHead, before[machine][job]);
      leastTail = Math.min(leastTail, after(machine, job));
    }
    return work + ends;
  }

  /**
   * Two machines alone, with those between them as mere delays. Johnson's rule then gives the best
   * order (Lageweg, Lenstra and Rinnooy Kan 1978).
   */
  private long byPair(int first, int second) {
    long[] ranked = new long[jobs];
    for (int job = 0; job < jobs; job++) {
      long early = before[second][job] - before[first][job];
      long late = before[second + 1][job] - before[first + 1][job];
      ranked[job] =
          (early < late ? early + Integer.MIN_VALUE : Integer.MAX_VALUE - late) << Integer.SIZE
              | job;
    }
    Arrays.sort(ranked);
    long firstFree = 0;
    long secondFree = 0;
    for (long entry : ranked) {
      int job = (int) entry;
      firstFree += time(first, job);
      secondFree =
          Math.max(secondFree, firstFree + before[second][job] - before[first + 1][job])
              + time(second, job);
    }
    return secondFree;
  }

  private int time(int machine, int job) {
    return before[machine + 1][job] - before[machine][job];
  }

  private int after(int machine, int job) {
    return before[machines][job] - before[machine + 1][job];
  }
}
