package org.quench.operator.plantdispatch.internal;

import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The numbers of the rule {@code balanced}, and of the rough plan that it may follow. */
final class Weights {
  enum Weight {
    /** Of the time that a set-up or a stop would lose. */
    WASTE(2, 2),
    /** Of the time left until an operation makes its job late, shared among a machine's jobs. */
    SLACK(1, 0.05),
    /** How many times its work the rest of a job takes. */
    LEAD(2, 2),
    /** How much of a job's later work counts against its weight. */
    LOOK_AHEAD(0.5, 0.3),
    /** Of what an option costs more than the cheapest. */
    OVERPRICED(3, 4),
    /** Of having other machines to go to. */
    FLEXIBLE(1, 0.25),
    /** How far ahead a machine books, in mean durations. */
    PATIENCE(0.2, 0.2),
    /** Of the job's weight for its work, or for the makespan of its work left. */
    URGENCY(1, 0.15),
    /** Of the time at which the rough plan wants it. */
    PLAN(0, 0.08),
    /** How much longer than their work the plan's orders hold the plant. */
    DRAG(0, 0.04),
    /**
     * How long before its release an order may be planned, since other work then fills the wait.
     */
    HEAD_START(0, 1),
    /** How long an order is under way besides, in its own work. */
    TRANSIT(0, 1),
    /** How many times its set-ups a change of family costs the whole plant. */
    CHANGEOVER(0, 6);

    private final double plain;
    private final double planned;

    Weight(double plain, double planned) {
      this.plain = plain;
      this.planned = planned;
    }

    boolean shapesPlan() {
      return compareTo(DRAG) >= 0;
    }
  }

  static final Weights PLAIN =
      new Weights(Stream.of(Weight.values()).mapToDouble(each -> each.plain).toArray());
  static final Weights PLANNED =
      new Weights(Stream.of(Weight.values()).mapToDouble(each -> each.planned).toArray());

  private final double[] values;

  private Weights(double[] values) {
    this.values = values;
  }

  double get(Weight weight) {
    return values[weight.ordinal()];
  }

  /** With those of the rule, or those of the plan, each scattered by a factor. */
  Weights scattered(boolean ofPlan, double noise, RandomGenerator random) {
    double[] scattered = values.clone();
    for (Weight weight : Weight.values()) {
      if (weight.shapesPlan() == ofPlan) {
        scattered[weight.ordinal()] *= StrictMath.exp(noise * random.nextGaussian());
      }
    }
    return new Weights(scattered);
  }
}
