package org.quench.operator.pheromone.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The pheromone on every edge. Edges that no path has marked lately all have the same level, so
 * only the others take room: a row of them for each vertex.
 */
final class Trails {
  /**
   * Without a lower limit a mark never fades entirely. It is forgotten at this share of a fresh
   * one.
   */
  private static final double NEGLIGIBLE = 0x1p-40;

  private final int[][] targets;
  private final double[][] levels;
  private final int[] sizes;
  private double unmarked;

  Trails(int vertices) {
    targets = new int[vertices][];
    levels = new double[vertices][];
    sizes = new int[vertices];
    Arrays.fill(targets, new int[0]);
    Arrays.fill(levels, new double[0]);
  }

  /** Gives every edge this level. */
  void fill(double level) {
    Arrays.fill(sizes, 0);
    unmarked = level;
  }

  double unmarked() {
    return unmarked;
  }

  /** How many marked edges leave the vertex. */
  int marked(int from) {
    return sizes[from];
  }

  int target(int from, int entry) {
    return targets[from][entry];
  }

  double level(int from, int entry) {
    return levels[from][entry];
  }

  /** Draws one of the targets below {@code count} by its level alone. */
  int draw(int from, int count, Power alpha, RandomGenerator random) {
    double highest = unmarked;
    for (int entry = 0; entry < sizes[from]; entry++) {
      highest = Math.max(highest, levels[from][entry]);
    }
    // Every target has the weight of an unmarked one, and a marked one its excess too.
    double even = alpha.of(unmarked / highest);
    double total = even * count;
    int chosen = random.nextInt(count);
    for (int entry = 0; entry < sizes[from]; entry++) {
      double excess = alpha.of(levels[from][entry] / highest) - even;
      total += excess;
      chosen = random.nextDouble() * total < excess ? targets[from][entry] : chosen;
    }
    return chosen;
  }

  void evaporate(double kept) {
    unmarked *= kept;
    for (int from = 0; from < sizes.length; from++) {
      for (int entry = 0; entry < sizes[from]; entry++) {
        levels[from][entry] *= kept;
      }
    }
  }

  void deposit(int from, int to, double amount) {
    int entry = 0;
    while (entry < sizes[from] && targets[from][entry] != to) {
      entry++;
    }
    if (entry == targets[from].length) {
      targets[from] = Arrays.copyOf(targets[from], 2 * entry + 2);
      levels[from] = Arrays.copyOf(levels[from], 2 * entry + 2);
    }
    if (entry == sizes[from]) {
      sizes[from]++;
      targets[from][entry] = to;
      levels[from][entry] = unmarked;
    }
    levels[from][entry] += amount;
  }

  /** Holds each level between the limits, and forgets the marks that no longer stand out. */
  void clamp(double lowest, double highest, double freshMark) {
    unmarked = Math.min(highest, Math.max(lowest, unmarked));
    for (int from = 0; from < sizes.length; from++) {
      int kept = 0;
      for (int entry = 0; entry < sizes[from]; entry++) {
        double level = Math.min(highest, levels[from][entry]);
        if (level - unmarked > NEGLIGIBLE * freshMark) {
          targets[from][kept] = targets[from][entry];
          levels[from][kept++] = level;
        }
      }
      sizes[from] = kept;
    }
  }
}
