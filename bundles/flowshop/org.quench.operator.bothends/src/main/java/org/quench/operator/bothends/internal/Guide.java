package org.quench.operator.bothends.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.quench.space.flowshop.FlowShopSpace;

/**
 * Says how promising a node is, by its idle time. That counts most on the machines that a side's
 * jobs meet first, since waiting at the later ones builds the queues that keep them busy. It also
 * counts on the machines that have the least time to spare.
 */
final class Guide {
  private static final double FADE = 0.19;

  /**
   * How far a machine may be from the busiest and still count, in mean times for each root of a job
   * that is left.
   */
  private static final double SPREAD = 0.34;

  /** By side, job and machine, as {@link Node} counts them. */
  final int[][][] times;

  /** What a tick of idle time costs, by side and machine, and what a tick of the bound costs. */
  final double[][] weight;

  double weightOfBound;

  private final Taste taste;
  private final int machines;
  private final int[][] work;
  private final double[] byPosition;
  private final double[][] credit;
  private final double meanTime;
  private double weightOfIdle;

  Guide(FlowShopSpace shop, Taste taste) {
    this.taste = taste;
    machines = shop.machines();
    times = new int[2][shop.jobs()][machines];
    work = new int[2][machines];
    credit = new double[2][shop.jobs()];
    weight = new double[2][machines];
    for (int side = 0; side < 2; side++) {
      for (int job = 0; job < shop.jobs(); job++) {
        for (int machine = 0; machine < machines; machine++) {
          int time = shop.timesOf(job)[side == 0 ? machine : machines - 1 - machine];
          times[side][job][machine] = time;
          work[side][machine] += time;
          credit[side][job] +=
              time * (taste.size() + taste.slope() * ((machine + 0.5) / machines - 0.5)) / machines;
        }
      }
    }
    meanTime = Double.MIN_NORMAL + Arrays.stream(work[0]).average().orElseThrow() / shop.jobs();
    byPosition =
        normalised(machine -> StrictMath.pow(1 - (double) machine / machines, taste.power()));
  }

  /** For placing a job early that is long, and longest on the machines that it meets last. */
  double credit(int side, int job) {
    return credit[side][job];
  }

  /** No makespan below this is possible on a machine, as this side counts them. */
  int least(Node node, int side, int machine) {
    return work[side][machine]
        + node.idle[side][machine]
        + node.idle[1 - side][machines - 1 - machine];
  }

  /**
   * Sets the weights for the children of a level, from its best node. The bound takes over as jobs
   * are placed.
   */
  void fit(Node best, int level) {
    int jobs = best.order.length;
    weightOfBound = (level + 1.0) / jobs;
    weightOfIdle = taste.idle() * (1 - weightOfBound) * StrictMath.pow(weightOfBound, FADE);
    int bound =
        IntStream.range(0, machines).map(machine -> least(best, 0, machine)).max().orElseThrow();
    double spread = SPREAD * meanTime * Math.sqrt(jobs - level);
    double[] byLoad =
        normalised(machine -> StrictMath.exp((least(best, 0, machine) - bound) / spread));
    double bottleneck = taste.bottleneck();
    for (int machine = 0; machine < machines; machine++) {
      weight[0][machine] = weightOfIdle * (byPosition[machine] + bottleneck * byLoad[machine]);
      weight[1][machine] =
          weightOfIdle * (byPosition[machine] + bottleneck * byLoad[machines - 1 - machine]);
    }
  }

  /** A node's guide without its bound. */
  double of(Node node) {
    double sum = -weightOfIdle * node.credit;
    for (int machine = 0; machine < machines; machine++) {
      sum +=
          weight[0][machine] * node.idle[0][machine] + weight[1][machine] * node.idle[1][machine];
    }
    return sum;
  }

  /** What placing a job takes off the guide. */
  double bonus(int side, int job) {
    return weightOfIdle * credit[side][job];
  }

  private double[] normalised(IntToDoubleFunction ofMachine) {
    double[] values = IntStream.range(0, machines).mapToDouble(ofMachine).toArray();
    double sum = Arrays.stream(values).reduce(0, Double::sum);
    return Arrays.stream(values).map(value -> value / sum).toArray();
  }
}
