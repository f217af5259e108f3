package org.quench.operator.plantpath.internal;

import java.util.random.RandomGenerator;

/**
 * A surcharge on moves that give busy machines more work. Where machines are nearly full, their
 * work decides the makespan in the long run, and no single longest path shows that.
 */
final class Loads {
  private static final double LEAST_PRICE = 0.6;
  private static final double MOST_PRICE = 3.5;

  private final Graph graph;
  private double price;

  Loads(Graph graph) {
    this.graph = graph;
  }

  /** Plants differ in what suits them, so each search draws its own. */
  void drawPrice(RandomGenerator random) {
    price = LEAST_PRICE * StrictMath.pow(MOST_PRICE / LEAST_PRICE, random.nextDouble());
  }

  /** For giving an operation another option, in a schedule of this length. */
  long surcharge(int node, int option, double makespan) {
    int from = graph.machine[node];
    int to = graph.plant.machine(option);
    double more = graph.plant.duration(option);
    double less = graph.duration[node];

    return Math.round(
        price
            * (more * busy((graph.work[to] + more / 2) / makespan)
                - less * busy((graph.work[from] - less / 2) / makespan)));
  }

  private static double busy(double share) {
    return share * share;
  }
}
