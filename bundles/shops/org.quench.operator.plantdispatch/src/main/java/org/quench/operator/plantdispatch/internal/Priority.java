package org.quench.operator.plantdispatch.internal;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.quench.operator.plantdispatch.internal.Weights.Weight;
import org.quench.space.plant.Plant;
import org.quench.space.plant.PlantSpace;
import org.quench.space.plant.Remaining;
import org.quench.space.plant.Term;

/** The ranks of a dispatch rule. */
final class Priority implements IRanking {
  enum Rule {
    /**
     * Urgency for the objective, against what set-up, downtime or the wrong machine would waste.
     */
    BALANCED,
    EARLIEST_DUE,
    MOST_WORK,
    SHORTEST,
    FIRST_COME
  }

  private final Plant plant;
  private final Rule rule;
  private final boolean weighsJobs;
  private final Remaining remaining;
  private final boolean weighsSlack;
  private final Deadlines deadlines;
  private final Prices prices;
  private final double unit;
  private final double[] leastCosts;
  private final double[] fixed;
  private final double[] latestStart;
  private double slackCost;
  private double wasteCost;
  private double patience;

  Priority(PlantSpace space, Rule rule, Prices prices) {
    this.rule = rule;
    plant = space.plant();
    weighsJobs = !space.score().objective().leadsWith(Term.MAKESPAN);
    remaining = new Remaining(plant);
    weighsSlack = space.score().objective().first().keySet().stream().anyMatch(Term::needsDueDates);
    deadlines = new Deadlines(plant, remaining);
    this.prices = prices;
    unit = remaining.meanDuration();
    leastCosts =
        IntStream.range(0, plant.operations())
            .map(prices::cheapest)
            .mapToDouble(prices::cost)
            .toArray();
    fixed = new double[plant.options()];
    latestStart = new double[plant.operations()];
  }

  /**
   * Sets the ranks.
   *
   * @param targets when a rough plan has each job's order done, or none
   * @param luck how much chance may shift a job
   */
  void set(Weights weights, double[] targets, double luck, RandomGenerator random) {
    double queue = Math.max(1, (double) plant.jobs() / plant.machines());
    wasteCost = weights.get(Weight.WASTE) / unit;
    slackCost = weights.get(Weight.SLACK) / queue / unit;
    double lead = weights.get(Weight.LEAD);
    double lookAhead = weights.get(Weight.LOOK_AHEAD);
    double overpriced = weights.get(Weight.OVERPRICED) / unit;
    double flexible = weights.get(Weight.FLEXIBLE);
    patience = plant.isMachinesOnly() ? 0 : weights.get(Weight.PATIENCE) * unit;
    for (int job = 0; job < plant.jobs(); job++) {
      double shift = luck / queue * random.nextDouble();
      double costAfter = remaining.after(plant.lastOperation(job));
      for (int operation = plant.lastOperation(job);
          operation >= plant.firstOperation(job);
          operation--) {
        double cost = leastCosts[operation];
        int first = plant.firstOption(operation);
        int end = plant.firstOption(operation + 1);
        latestStart[operation] =
            deadlines.dues[operation]
                - remaining.shortest(operation)
                - lead * deadlines.tails[operation];
        double urgency =
            weights.get(Weight.URGENCY)
                * (weighsJobs
                    ? StrictMath.log(
                        (1 + cost + lookAhead * costAfter) / (1e-9 + deadlines.weights[operation]))
                    : -costAfter / queue / unit);
        if (targets.length > 0) {
          double wanted =
              targets[job] - remaining.shortest(operation) - lead * remaining.after(operation);
          urgency += weights.get(Weight.PLAN) * wanted / unit;
        }
        for (int option = first; option < end; option++) {
          // An operation that others could do too, or more cheaply, is better left to them.
          double misfit =
              flexible * (1 - 1.0 / (end - first))
                  + overpriced * (prices.cost(option) - cost) / prices.of(option);
          fixed[option] =
              shift + (rule == Rule.BALANCED ? urgency + misfit : byPlainRule(option) / unit);
        }
        costAfter += cost;
      }
    }
  }

  private double byPlainRule(int option) {
    int operation = plant.operation(option);
    return switch (rule) {
      case EARLIEST_DUE -> deadlines.dues[operation];
      case MOST_WORK -> -remaining.shortest(operation) - remaining.after(operation);
      case SHORTEST -> plant.duration(option);
      case BALANCED, FIRST_COME -> 0;
    };
  }

  @Override
  public boolean covers(int operation) {
    return true;
  }

  @Override
  public double patience() {
    return patience;
  }

  @Override
  public double alone(int option, long arrival, long now) {
    if (rule == Rule.BALANCED && weighsSlack) {
      double slack = Math.max(0, latestStart[plant.operation(option)] - now);
      return fixed[option] + slackCost * Math.min(plant.horizon(), slack);
    }
    return rule == Rule.FIRST_COME ? fixed[option] + arrival / unit : fixed[option];
  }

  @Override
  public double forHolding(int option, long time) {
    return rule == Rule.BALANCED ? wasteCost * Math.max(0, time - plant.duration(option)) : 0;
  }
}
