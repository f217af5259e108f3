package org.quench.operator.plantdispatch.internal;

import java.util.random.RandomGenerator;
import org.quench.space.plant.PlantSpace;
import org.quench.space.plant.Sequence;
import org.quench.space.plant.Timetable;

/**
 * Two searches for a dispatch rule, of which the better gets most of the turns: one rule goes by
 * due dates and weights alone, and the other follows a {@link RoughPlan}.
 */
final class Fitting {
  private static final int TURNS_TO_SHARE = 24;
  private static final double TRIES_THE_WORSE = 0.1;

  /** A plan that does so much worse than none has mistaken the plant, and plans are dear. */
  private static final double HOPELESS = 1.25;

  private static final double TRIES_THE_HOPELESS = 0.02;
  private static final double PLANS_ANEW = 0.2;
  private static final double NOISE_OF_PLANS = 0.35;
  private static final double LEAST_NOISE = 0.08;
  private static final double MOST_NOISE = 0.8;

  /** Pins are kept or missed by chance, so the way to them must vary. */
  private static final double NOISE_FOR_PINS = 0.3;

  private record Rule(Weights weights, int[] row, double[] targets, double value) {}

  private final PlantSpace space;
  private final Planner planner;
  private final Timetable timetable;
  private final Orders orders;
  private Rule plain = new Rule(Weights.PLAIN, new int[0], new double[0], Double.POSITIVE_INFINITY);
  private Rule planned =
      new Rule(Weights.PLANNED, new int[0], new double[0], Double.POSITIVE_INFINITY);
  private int[] finishingOrder = {};
  private long turn;

  Fitting(PlantSpace space) {
    this.space = space;
    planner = new Planner(space, Priority.Rule.BALANCED);
    timetable = new Timetable(space);
    orders = new Orders(space, planner.prices);
  }

  /** Builds the next schedule, and learns from it. */
  Sequence next(RandomGenerator random) {
    boolean isMisled = turn > 1 && planned.value > HOPELESS * plain.value;
    boolean isEarly = turn < TURNS_TO_SHARE && !isMisled;
    double triesTheWorse = isMisled ? TRIES_THE_HOPELESS : TRIES_THE_WORSE;
    boolean followsPlan =
        isEarly
            ? turn % 3 != 0
            : planned.value < plain.value != random.nextDouble() < triesTheWorse;
    double noise =
        turn == 0 ? 0 : LEAST_NOISE * StrictMath.pow(MOST_NOISE / LEAST_NOISE, random.nextDouble());
    Rule parent = followsPlan ? planned : plain;
    boolean plansAnew = followsPlan && (isEarly ? turn % 3 == 1 : random.nextDouble() < PLANS_ANEW);
    Rule child =
        plansAnew
            ? replanned(random)
            : new Rule(
                parent.weights.scattered(false, noise, random), parent.row, parent.targets, 0);
    boolean hasPins = turn > 0 && space.plant().commitments().hasPins();
    timetable
        .sequence()
        .copy(planner.plan(child.weights, child.targets, hasPins ? NOISE_FOR_PINS : 0, random));
    timetable.follow();
    learn(new Rule(child.weights, child.row, child.targets, timetable.value()), followsPlan);
    turn++;

    return timetable.sequence();
  }

  private void learn(Rule rule, boolean followsPlan) {
    if (rule.value < Math.min(plain.value, planned.value)) {
      finishingOrder = orders.byEnd(timetable);
    }
    if (followsPlan && rule.value <= planned.value) {
      planned = rule;
    } else if (!followsPlan && rule.value <= plain.value) {
      plain = rule;
    }
  }

  private Rule replanned(RandomGenerator random) {
    Weights weights = planned.weights.scattered(true, turn == 1 ? 0 : NOISE_OF_PLANS, random);
    boolean goesOn = planned.row.length > 0 && random.nextBoolean();
    RoughPlan plan = new RoughPlan(orders, weights, goesOn ? planned.row : finishingOrder);
    if (!goesOn && orders.setups.length > 1) {
      plan.batch((int) Math.ceil(StrictMath.pow(orders.count, 0.5 + 0.5 * random.nextDouble())));
    }
    plan.improve(random);
    return new Rule(weights, plan.row(), plan.targets(), 0);
  }
}
