package org.quench.space.flowshop;

import java.util.random.RandomGenerator;

/**
 * Some jobs in an order. It finds the best place for another in the time of one makespan (Taillard
 * 1990).
 */
public final class Lineup {
  private final FlowShopSpace shop;
  private final int[] order;

  /** Row k has when each machine is through with the first k jobs. */
  private final int[][] heads;

  /** Row k has how long it takes from each machine's start of the last k jobs to the end. */
  private final int[][] tails;

  private int size;
  private int knownHeads;
  private int knownTails;

  public Lineup(FlowShopSpace shop) {
    this.shop = shop;
    order = new int[shop.jobs()];
    heads = new int[order.length + 1][shop.machines()];
    tails = new int[order.length + 1][shop.machines()];
  }

  /** When each machine is through with a job that follows these ends. Both rows may be one. */
  public static void append(int[] ends, int[] times, int[] next) {
    int time = 0;
    for (int machine = 0; machine < times.length; machine++) {
      time = Math.max(time, ends[machine]) + times[machine];
      next[machine] = time;
    }
  }

  /** The same backwards, for a job that precedes these tails. */
  public static void prepend(int[] tails, int[] times, int[] next) {
    int time = 0;
    for (int machine = times.length - 1; machine >= 0; machine--) {
      time = Math.max(time, tails[machine]) + times[machine];
      next[machine] = time;
    }
  }

  public int size() {
    return size;
  }

  public void set(int[] jobs, int count) {
    System.arraycopy(jobs, 0, order, 0, count);
    size = count;
    knownHeads = 0;
    knownTails = 0;
  }

  public void write(int[] destination) {
    System.arraycopy(order, 0, destination, 0, size);
  }

  public int positionOf(int job) {
    int position = 0;
    while (order[position] != job) {
      position++;
    }
    return position;
  }

  /** Returns the job. */
  public int remove(int position) {
    int job = order[position];
    System.arraycopy(order, position + 1, order, position, --size - position);
    knownHeads = Math.min(knownHeads, position);
    knownTails = Math.min(knownTails, size - position);
    return job;
  }

  public int makespan() {
    measure();
    return heads[size][shop.machines() - 1];
  }

  /**
   * Puts a job where the makespan is least, and returns that. Ties fall at random.
   *
   * @param reached a makespan that some place is known to keep within
   */
  public int insert(int job, int reached, RandomGenerator random) {
    measure();
    int[] times = shop.timesOf(job);
    int least = reached;
    int best = 0;
    int ties = 0;
    for (int position = 0; position <= size; position++) {
      int makespan = makespanWith(heads[position], times, tails[size - position], least);
      if (makespan <= least) {
        ties = makespan < least ? 1 : ties + 1;
        best = ties == 1 || random.nextInt(ties) == 0 ? position : best;
        least = makespan;
      }
    }
    System.arraycopy(order, best, order, best + 1, size - best);
    order[best] = job;
    knownHeads = best;
    knownTails = size++ - best;
    return least;
  }

  /** It gives up above the limit. */
  private static int makespanWith(int[] head, int[] times, int[] tail, int limit) {
    int time = 0;
    int makespan = 0;
    for (int machine = 0; machine < times.length; machine++) {
      time = Math.max(time, head[machine]) + times[machine];
      makespan = Math.max(makespan, time + tail[machine]);
      if (makespan > limit) {
        break;
      }
    }
    return makespan;
  }

  private void measure() {
    for (; knownHeads < size; knownHeads++) {
      append(heads[knownHeads], shop.timesOf(order[knownHeads]), heads[knownHeads + 1]);
    }
    for (; knownTails < size; knownTails++) {
      prepend(tails[knownTails], shop.timesOf(order[size - 1 - knownTails]), tails[knownTails + 1]);
    }
  }
}
