package org.quench.operator.dispatch.internal;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.quench.space.shop.ShopSpace;

/**
 * Orders the jobs of a shop with stages, by Johnson's reasoning for many machines. At some job the
 * longest path changes from a machine of the early stage, which has done all jobs up to it, to one
 * of the late stage, which has all the rest to do. A good order keeps every such path short.
 */
final class StageOrder {
  /** How many operations one order may look at. */
  private static final int EFFORT = 4_000_000;

  /** Products of the factors must stay within a double. */
  private static final double MOST_EXPONENT = 250;

  private static final double TEMPERATURE = 0.002;

  private final ShopSpace shop;
  private final int jobs;

  /** For each job and machine, the exponential of its work there in either half of its route. */
  private final double[][] early;

  private final double[][] late;
  private final double[] crossing;
  private final double[] byMachine;
  private final double[] upTo;

  /** Draws how rough the model is, so that a population gets different orders. */
  StageOrder(ShopSpace shop, RandomGenerator random) {
    this.shop = shop;
    jobs = shop.jobs();
    early = new double[jobs][shop.machines()];
    late = new double[jobs][shop.machines()];
    crossing = new double[jobs];
    byMachine = new double[shop.machines()];
    upTo = new double[jobs];
    double[] lengths = new double[jobs];
    for (int operation = 0; operation < shop.operations(); operation++) {
      int job = shop.job(operation);
      boolean isEarly = operation - shop.firstOperation(job) < shop.count(job) / 2;
      (isEarly ? early : late)[job][shop.machine(operation)] += shop.duration(operation);
      lengths[job] += shop.duration(operation);
      byMachine[shop.machine(operation)] += shop.duration(operation);
    }
    double longest =
        DoubleStream.concat(Arrays.stream(lengths), Arrays.stream(byMachine)).reduce(1, Math::max);
    // Paths within so much of the longest count too.
    double softness =
        Math.max(
            2 * longest / MOST_EXPONENT,
            (2 + random.nextDouble()) * shop.totalWork() / shop.operations());
    double stretch = 0.8 + 0.7 * random.nextDouble();
    for (int job = 0; job < jobs; job++) {
      crossing[job] = StrictMath.exp(stretch * lengths[job] / softness);
      for (double[] work : List.of(early[job], late[job])) {
        Arrays.setAll(work, machine -> StrictMath.exp(work[machine] / softness));
      }
    }
  }

  /** Ranks each operation by its job's place, and a little by the work after it. */
  double[] ranks(RandomGenerator random) {
    int[] order = anneal(random);
    double lead = (2 + 4 * random.nextDouble()) * jobs / Math.max(1, shop.totalWork());
    double[] rank = new double[shop.operations()];
    for (int place = 0; place < jobs; place++) {
      long after = 0;
      for (int operation = shop.firstOperation(order[place] + 1) - 1;
          operation >= shop.firstOperation(order[place]);
          operation--) {
        rank[operation] = place - lead * after;
        after += shop.duration(operation);
      }
    }
    return rank;
  }

  private int[] anneal(RandomGenerator random) {
    int[] order = new int[jobs];
    for (int job = 0; job < jobs; job++) {
      int place = random.nextInt(job + 1);
      order[job] = order[place];
      order[place] = job;
    }
    int[] trial = order.clone();
    double value = paths(order);
    for (long left = Math.min(3L * jobs * jobs, EFFORT / ((long) jobs * shop.machines()));
        left > 0;
        left--) {
      change(order, trial, random);
      double changed = paths(trial);
      if (changed <= value * (1 + TEMPERATURE * random.nextExponential())) {
        value = changed;
        System.arraycopy(trial, 0, order, 0, jobs);
      }
    }
    return order;
  }

  /** A job goes to another place, or trades it with the job there. */
  private void change(int[] order, int[] trial, RandomGenerator random) {
    System.arraycopy(order, 0, trial, 0, jobs);
    int from = random.nextInt(jobs);
    int to = random.nextInt(jobs);
    if (random.nextBoolean()) {
      trial[from] = order[to];
    } else if (from < to) {
      System.arraycopy(order, from + 1, trial, from, to - from);
    } else {
      System.arraycopy(order, to, trial, to + 1, from - to);
    }
    trial[to] = order[from];
  }

  /** The sum of the exponentials of all paths' lengths. */
  private double paths(int[] order) {
    Arrays.fill(byMachine, 1);
    for (int place = 0; place < jobs; place++) {
      upTo[place] = add(early[order[place]]);
    }
    Arrays.fill(byMachine, 1);
    double sum = 0;
    for (int place = jobs - 1; place >= 0; place--) {
      sum += upTo[place] * crossing[order[place]] * add(late[order[place]]);
    }
    return sum;
  }

  private double add(double[] work) {
    double sum = 0;
    for (int machine = 0; machine < work.length; machine++) {
      byMachine[machine] *= work[machine];
      sum += byMachine[machine];
    }
    return sum;
  }
}
