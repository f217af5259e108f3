package org.quench.operator.reconcile.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quench.space.shop.ShopSpace;

/**
 * Two times for the middle of each operation: one that its job allows, and one that its machine
 * allows, both within the longest job or load. In turn each view moves as near as it can to the
 * other, and past disagreement pushes them further (the alternating direction method of
 * multipliers).
 */
final class Views {
  private final ShopSpace shop;
  private final int[][] routes;
  private final int[][] queues;
  private final double[] ofJob;
  private final double[] ofMachine;
  private final double[] disagreement;
  private final double[] wanted;
  private final double horizon;

  /** Runs of operations that touch: each one's shift from the front, its weight and its length. */
  private final double[] shifts;

  private final double[] weights;
  private final int[] sizes;

  Views(ShopSpace shop) {
    this.shop = shop;
    int size = shop.operations();
    ofJob = new double[size];
    ofMachine = new double[size];
    disagreement = new double[size];
    wanted = new double[size];
    shifts = new double[size];
    weights = new double[size];
    sizes = new int[size];
    routes =
        IntStream.range(0, shop.jobs())
            .mapToObj(
                job ->
                    IntStream.range(shop.firstOperation(job), shop.firstOperation(job + 1))
                        .toArray())
            .toArray(int[][]::new);
    for (int[] route : routes) {
      double length = Math.max(1, work(route));
      double before = 0;
      for (int operation : route) {
        ofMachine[operation] = (before + shop.duration(operation) / 2.0) / length;
        before += shop.duration(operation);
      }
    }
    queues =
        byTime(ofMachine)
            .filter(operation -> shop.duration(operation) > 0)
            .collect(Collectors.groupingBy(shop::machine, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(queue -> queue.stream().mapToInt(operation -> operation).toArray())
            .toArray(int[][]::new);
    horizon =
        Stream.concat(Stream.of(routes), Stream.of(queues)).mapToLong(this::work).max().orElse(0);
    Arrays.setAll(ofMachine, operation -> ofMachine[operation] * horizon);
  }

  private long work(int[] operations) {
    return Arrays.stream(operations).mapToLong(shop::duration).sum();
  }

  private static Stream<Integer> byTime(double[] times) {
    return IntStream.range(0, times.length)
        .boxed()
        .sorted(Comparator.comparingDouble(operation -> times[operation]));
  }

  /** One round, which keeps this share of the disagreement. */
  void reconcile(double memory) {
    Arrays.setAll(wanted, operation -> ofMachine[operation] - disagreement[operation]);
    for (int[] route : routes) {
      lineUp(route, ofJob);
    }
    Arrays.setAll(wanted, operation -> ofJob[operation] + disagreement[operation]);
    System.arraycopy(wanted, 0, ofMachine, 0, wanted.length);
    for (int[] queue : queues) {
      sort(queue);
      lineUp(queue, ofMachine);
    }
    Arrays.setAll(disagreement, operation -> memory * (wanted[operation] - ofMachine[operation]));
  }

  /** By insertion, since a round changes little. */
  private void sort(int[] queue) {
    for (int place = 1; place < queue.length; place++) {
      int operation = queue[place];
      int hole = place;
      for (; hole > 0 && wanted[queue[hole - 1]] > wanted[operation]; hole--) {
        queue[hole] = queue[hole - 1];
      }
      queue[hole] = operation;
    }
  }

  /** The nearest times at which these follow each other, by pooling those that overlap. */
  private void lineUp(int[] operations, double[] times) {
    int runs = 0;
    double before = 0;
    for (int operation : operations) {
      double shift = wanted[operation] - before - shop.duration(operation) / 2.0;
      double weight = shop.duration(operation) + 1e-6;
      int size = 1;
      before += shop.duration(operation);
      while (runs > 0 && shifts[runs - 1] > shift) {
        runs--;
        shift = (shift * weight + shifts[runs] * weights[runs]) / (weight + weights[runs]);
        weight += weights[runs];
        size += sizes[runs];
      }
      shifts[runs] = shift;
      weights[runs] = weight;
      sizes[runs++] = size;
    }
    double spare = horizon - before;
    before = 0;
    for (int run = 0, place = 0; run < runs; run++) {
      double shift = Math.max(0, Math.min(spare, shifts[run]));
      for (int end = place + sizes[run]; place < end; place++) {
        times[operations[place]] = shift + before + shop.duration(operations[place]) / 2.0;
        before += shop.duration(operations[place]);
      }
    }
  }

  /** The operations in the order of the jobs' view. */
  void write(int[] point) {
    System.arraycopy(byTime(ofJob).mapToInt(shop::job).toArray(), 0, point, 0, point.length);
  }
}
